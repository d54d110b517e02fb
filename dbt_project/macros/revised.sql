{#
    Lays a user's rows over those of the CTE `base`. Where the keys match, each cell that the user
    filled replaces the one beneath it, and the others stay. `own` names a CTE of the user's rows,
    where they need preparing first. An exclusion that matches nothing makes no row.
#}
{% macro revised(base, table, key, own=none) -%}
select
    {{ key }},
    arg_min(columns(* exclude ({{ key }}, layer, is_bare_exclusion)), layer),
    min(layer) = 1 as is_users
from (
    select * exclude (file, "row", is_blank, excluded_for), 1 as layer
    from {{ own or source('inputs', table) }}
    union all by name
    select *, 2 as layer, false as is_bare_exclusion from {{ base }}
)
group by {{ key }}
having not bool_and(is_bare_exclusion)
{%- endmacro %}
