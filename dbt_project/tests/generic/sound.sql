{#
    A mart's key is unique and never null, and no row makes one of its conditions false. These share
    a test because each dbt node costs more to start than to run. NaN is above every number.
#}
{% test sound(model, key, conditions=[]) %}
select 'key repeats or is null' as broken, concat_ws(' / ', {{ key | join(', ') }}) as row_key
from {{ model }}
group by {{ key | join(', ') }}
having count(*) > 1 or {{ key | join(' is null or ') }} is null
{% for condition in conditions %}
union all
select '{{ condition | replace("'", "''") }}' as broken, concat_ws(' / ', {{ key | join(', ') }}) as row_key
from {{ model }}
where not ({{ condition }})
{% endfor %}
{% endtest %}
