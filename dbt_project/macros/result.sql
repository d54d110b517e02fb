{# One of the Parquet results of a Python model. #}
{% macro result(analysis, name) -%}
    {{ ref(analysis).schema }}.{{ analysis }}__{{ name }}
{%- endmacro %}
