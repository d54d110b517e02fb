{# Streams of one name in different units stay apart. #}
{% macro stream_id(unit, stream) -%}
    concat_ws(' / ', {{ unit }}, {{ stream }})
{%- endmacro %}


{# `rows`, with each stream under the one name that every mart knows it by. #}
{% macro respelt(rows) -%}
select given.* replace (coalesce(known.stream, given.stream) as stream)
from {{ rows }} as given
left join {{ ref('int_stream_spellings') }} as known
    on given.unit = known.unit and folded(given.stream) = known.spelling
{%- endmacro %}
