{#
    The one rule of precedence. Of the `candidates` for a `key` and `quantity`, it keeps the first with a
    `value`, by the rank of its `basis` in seeds/defaults/precedence.csv.

    A candidate with a `left_out_reason` gives way to any other. One that `is_exclusion` leaves out
    its own source and all beneath it: their value is still shown, with its reason.
#}
{% macro picked(candidates, key) -%}
select
    * exclude (rank, is_exclusion) replace (
        coalesce(
            arg_min(left_out_reason, rank) filter (where is_exclusion) over (by_key order by rank),
            left_out_reason
        ) as left_out_reason
    )
from {{ candidates }} as candidates
inner join {{ source('defaults', 'precedence') }} using (quantity, basis)
window by_key as (partition by {{ key }}, quantity)
-- With no value at all, the last in rank has seen every exclusion.
qualify row_number() over (
    by_key order by
        value is null,
        value is not null and candidates.left_out_reason is not null and is_exclusion is not true,
        if(value is null, -rank, rank),
        is_exclusion
) = 1
{%- endmacro %}
