-- How NuSEDS populations were taken to make up their units, and which add to none.
with populations as (
    select * from {{ ref('int_nuseds_populations') }}
),

parts as (
    select * from {{ fishway.result('infilled_streams', 'parts') }}
)

select 'population_in_no_unit' as code, stream as subject from populations
where unit is null

union by name

select
    if(parts.is_scaled, 'parts_scaled_to_river', 'parts_not_scaled') as code,
    parts.unit as subject,
    rivers.stream as river,
    count(*) as parts
from parts
inner join {{ ref('int_nuseds_streams') }} as rivers
    on parts.unit = rivers.unit and parts.river_id = rivers.pop_id
group by all

union by name

select 'unit_is_a_bin' as code, unit as subject from {{ ref('units') }}
where is_bin and lower_benchmark is null

union by name

-- A row with no other use is named among the unused.
select 'count_not_in_total' as code, stream as subject, unit from {{ ref('int_own_stream_counts') }}
semi join {{ ref('expanded_escapement') }} using (unit)
where reason = 'stream_not_in_nuseds'
