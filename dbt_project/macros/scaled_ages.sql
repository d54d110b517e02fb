{#
    The ages that are used, on the scale of the unit's abundance, which another table may give or exclude.
    A year with only some of its ages takes the scale of the last whole one.
#}
{% macro scaled_ages() -%}
select
    * exclude (own_scale) replace (
        returns * coalesce(last_value(own_scale ignore nulls) over (partition by unit order by return_year), 1)
            as returns
    )
from (
    select
        ages.*,
        case
            when ages.is_whole_year
                then totals.value / nullif(sum(ages.returns order by ages.age) over by_year, 0)
        end as own_scale
    from {{ ref('returns_by_age') }} as ages
    left join (from {{ fishway.settled('unit', 'figures') }} where quantity = 'abundance') as totals
        using (unit, return_year)
    where ages.left_out_reason is null and ages.returns is not null and totals.reason is null
    window by_year as (partition by unit, return_year)
)
{%- endmacro %}
