{# Streams of one name in different units stay apart. #}
{% macro stream_id(unit, stream) -%}
    concat_ws(' / ', {{ unit }}, {{ stream }})
{%- endmacro %}


{# `rows`, with each stream under the one name that every mart knows it by. #}
{% macro respelt(rows) -%}
select given.* replace (coalesce(known.stream, given.stream) as stream)
from {{ rows }} as given
left join {{ ref('int_stream_spellings') }} as known
    on known.speaks and given.unit = known.unit and folded(given.stream) = known.folded_spelling
{%- endmacro %}


{# A spreadsheet strips the leading zeros of a tag code, so they are no part of it. #}
{% macro tag_key(code) -%}
    ltrim(upper({{ code }}), '0')
{%- endmacro %}
