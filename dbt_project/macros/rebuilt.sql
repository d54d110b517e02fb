{#
    A table or view made in one statement. dbt's own materializations build it under another name and
    swap it in, which takes twice as long and protects no one: nobody reads the build database.
#}
{% materialization rebuilt, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {% set relation = this.incorporate(type=model.config.meta.get('relation_type', 'table')) %}
    {% if model.language == 'python' %}
        {% call statement('drop', auto_begin=false) %}drop table if exists {{ relation }}{% endcall %}
        {% call statement('main', language='python', auto_begin=false) -%}
            {{- create_table_as(false, relation, compiled_code, 'python') }}
        {%- endcall %}
    {% else %}
        {% call statement('main', auto_begin=false) %}
            create or replace {{ relation.type }} {{ relation }} as {{ compiled_code }}
        {% endcall %}
    {% endif %}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}
