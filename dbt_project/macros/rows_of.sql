{# Each begins a select of a table's rows, which a `semi join` or a `where` may go on to narrow. #}

{% macro live_rows_of(table) -%}
    select '{{ table }}' as input_table, source from {{ source('inputs', table) }}
{%- endmacro %}


{% macro exclusions_of(table) -%}
    select '{{ table }}' as input_table, source from {{ source('exclusions', table) }}
{%- endmacro %}
