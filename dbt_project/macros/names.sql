{# Names that differ only in case or spaces are one name. #}
{% macro folded(name) -%}
    lower(replace({{ name }}, ' ', ''))
{%- endmacro %}


{# Streams of one name in different units stay apart. #}
{% macro stream_id(unit, stream) -%}
    concat_ws(' / ', {{ unit }}, {{ stream }})
{%- endmacro %}


{# Joins `known`, whose `stream` is the habitat table's name for a stream of `rows`. #}
{% macro join_known_stream(rows) -%}
left join {{ ref('int_stream_spellings') }} as known
    on {{ rows }}.unit = known.unit and {{ fishway.folded(rows ~ '.stream') }} = known.spelling
{%- endmacro %}
