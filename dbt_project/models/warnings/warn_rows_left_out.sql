-- How many rows of each mart were left out, and why.
with left_out as (
    {%- for mart, subject in [
        ('cwt_returns', 'stock'), ('terminal_counts', 'stock'), ('escapement', 'unit'), ('abundance', 'unit'),
        ('steelhead_reaches', 'stock'), ('spawner_smolt', 'stream'),
    ] %}
        select '{{ mart }}' as mart, {{ subject }} as subject, left_out_reason from {{ ref(mart) }}
        union all
    {%- endfor %}
    select 'habitat', unit, left_out_reason from {{ ref('habitat') }}
    where is_goal_limit
)

select 'rows_left_out' as code, subject, mart, left_out_reason, count(*) as row_count
from left_out
where left_out_reason is not null
group by all

union all by name

select 'zero_broods_left_out' as code, unit as subject, count(*) as row_count
from {{ ref('int_broods') }}
where reason = 'zero_in_brood'
group by all
