{#
    Lays the user's rows, `own`, over `base`. Where the keys match, each cell that the user filled
    replaces the one beneath it, and the others stay. An exclusion that matches nothing makes no row.
#}
{% macro revised(base, own, key) -%}
select
    {{ key }},
    arg_min(columns(* exclude ({{ key }}, layer, is_bare_exclusion)), layer),
    min(layer) = 1 as is_users
from (
    select *, 1 as layer from {{ own }}
    union all by name
    select *, 2 as layer, false as is_bare_exclusion from {{ base }}
)
group by {{ key }}
having bool_or(is_bare_exclusion is not true)
{%- endmacro %}


{# The same for a table of links or choices, whose excluded rows are shown nowhere and so are dropped. #}
{% macro revised_and_live(base, table, key) -%}
select * from ({{ fishway.revised(base, source('inputs', table), key) }})
anti join {{ source('exclusions', table) }} using ({{ key }})
{%- endmacro %}


{# A table's live rows and its exclusions, for a mart that shows what was left out and why. #}
{% macro with_exclusions(table) -%}
(
    select *, false as is_bare_exclusion from {{ source('inputs', table) }}
    union all by name
    select * from {{ source('exclusions', table) }}
)
{%- endmacro %}
