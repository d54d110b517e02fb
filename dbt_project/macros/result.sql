{# One of the Parquet results of a Python model in models/analysis. #}
{% macro result(analysis, name) -%}
    {{ ref(analysis).schema }}.{{ analysis }}__{{ name }}
{%- endmacro %}
