{# Each of these selects a `topic`, a `subject` and a `warning`, for a subject's warnings model. #}

{% macro left_out(mart, subject, condition='true') -%}
select
    'left out' as topic,
    {{ subject }} as subject,
    format('{} of {{ mart }}: {}', {{ fishway.counted('count(*)', 'row') }}, left_out_reason) as warning
from {{ ref(mart) }}
where left_out_reason is not null and {{ condition }}
group by {{ subject }}, left_out_reason
{%- endmacro %}


{# "1 row", or "1,200 rows". #}
{% macro counted(number, noun) -%}
    format('{:,} {{ noun }}{}', ({{ number }})::bigint, if({{ number }} = 1, '', 's'))
{%- endmacro %}
