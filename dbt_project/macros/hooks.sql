{# dbt compiles hooks for commands that run nothing, such as `docs generate`. #}

{% macro read_inputs() %}
    {% if execute and flags.WHICH in ['build', 'run', 'test', 'retry'] %}
        {% do fishway.call_plugin('read_inputs', {'papers': var('papers', true)}) %}
    {% endif %}
{% endmacro %}


{% macro publish(results) %}
    {% if execute and results %}
        {% set nodes = graph.nodes.values()
            | selectattr('resource_type', 'in', ['model', 'test', 'seed', 'snapshot'])
            | rejectattr('config.materialized', 'eq', 'ephemeral') | list %}
        {% set ran = results | map(attribute='node.unique_id') | list %}
        {% set is_sample = invocation_args_dict.get('empty') or invocation_args_dict.get('sample') %}

        {% if results | rejectattr('status', 'in', ['success', 'pass', 'warn', 'no-op']) | list %}
            {% do print('Not published: a step failed. The last warehouse is as it was.') %}
        {% elif flags.WHICH != 'build' or is_sample or nodes | rejectattr('unique_id', 'in', ran) | list %}
            {% do print('Not published: only a whole `dbt build` replaces the warehouse.') %}
        {% else %}
            {% set models = [] %}
            {% for node in nodes if node.resource_type != 'test' %}
                {% set columns = {} %}
                {% for name, column in node.columns.items() %}
                    {% do columns.update({name: column.description}) %}
                {% endfor %}
                {% do models.append({
                    'package': node.package_name, 'schema': node.schema, 'name': node.alias,
                    'description': node.description, 'columns': columns,
                }) %}
            {% endfor %}
            {% do fishway.call_plugin('publish', {'models': models}) %}
        {% endif %}
    {% endif %}
{% endmacro %}


{% macro call_plugin(step, arguments) %}
    {% set quoted = tojson(arguments) | replace("'", "''") %}
    {% set problem = run_query("select fishway_" ~ step ~ "('" ~ quoted ~ "')")[0][0] %}
    {% if problem %}
        {% do exceptions.raise_compiler_error(problem) %}
    {% endif %}
{% endmacro %}
