{# Names that differ only in case or spaces are one name. #}
{% macro folded(name) -%}
    lower(replace({{ name }}, ' ', ''))
{%- endmacro %}


{# Streams of one name in different units stay apart. #}
{% macro stream_id(unit, stream) -%}
    concat_ws(' / ', {{ unit }}, {{ stream }})
{%- endmacro %}


{# `rows`, with each stream under the one name that every mart knows it by. #}
{% macro respelt(rows) -%}
select given.* replace (coalesce(known.stream, given.stream) as stream)
from {{ rows }} as given
left join {{ ref('int_stream_spellings') }} as known
    on given.unit = known.unit and {{ fishway.folded('given.stream') }} = known.spelling
{%- endmacro %}
