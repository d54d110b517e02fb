{# The rate that leaves `goal` spawners of a `run`. It is null where there is no goal. #}
{% macro rate_leaving(goal, run) -%}
    case when {{ goal }} > 0 then 1 - {{ goal }} / greatest({{ run }}, {{ goal }}) end
{%- endmacro %}
