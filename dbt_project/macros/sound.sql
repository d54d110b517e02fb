{#
    The rows that break what the `meta` of these marts declares in their YAML:

    - `key`: columns that are unique together, and never null.
    - `conditions`: SQL that no row may make false. NaN is above every number.
    - `refers`: for a column, the mart in which each of its values must be.

    A subject's marts share one test, because a dbt node costs more to start than to run.
#}
{% macro sound(marts) %}
    {%- for name in marts %}
        {%- set mart = ref(name) %}
        {%- if execute %}
            {{ fishway.broken_rows(name, mart, graph.nodes['model.fishway.' ~ name].config.meta) }}
            {{ 'union all' if not loop.last }}
        {%- endif %}
    {%- endfor %}
{% endmacro %}


{% macro broken_rows(name, mart, declared) %}
    {%- set key = declared['key'] | join(', ') %}
    select '{{ name }}' as mart, 'key repeats or is null' as broken, concat_ws(' / ', {{ key }}) as row_key
    from {{ mart }}
    group by {{ key }}
    having count(*) > 1 or {{ declared['key'] | join(' is null or ') }} is null
    {%- for condition in declared.get('conditions', []) %}
        union all
        select '{{ name }}', '{{ condition | replace("'", "''") }}', concat_ws(' / ', {{ key }})
        from {{ mart }}
        where not ({{ condition }})
    {%- endfor %}
    {%- for column, dimension in declared.get('refers', {}).items() %}
        union all
        select '{{ name }}', '{{ column }} is not in {{ dimension }}', concat_ws(' / ', {{ key }})
        from {{ mart }}
        anti join {{ mart.incorporate(path={'identifier': dimension}) }} using ({{ column }})
        where {{ column }} is not null
    {%- endfor %}
{% endmacro %}
