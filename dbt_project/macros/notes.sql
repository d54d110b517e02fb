{# The sentences of a plugin's column of notes, or null if it has none. #}
{% macro notes(column) -%}
    list_aggregate(
        list_transform({{ column }}, lambda one: message(one.code, one.facts::json)), 'string_agg', ' '
    )
{%- endmacro %}
