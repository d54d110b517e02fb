{# One of the Parquet results of a Python model. #}
{% macro result(analysis, name) -%}
    {{ ref(analysis).schema }}.{{ analysis }}__{{ name }}
{%- endmacro %}


{# One of the results of settling the offers for each `unit` or `stock`: see `precedence.py`. #}
{% macro settled(kind, name) -%}
    (select * rename (subject as {{ kind }}) from {{ fishway.result(kind ~ '_figures', name) }})
{%- endmacro %}
