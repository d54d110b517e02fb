-- Years whose NuSEDS records may change, or may be only some of a population's waterbodies.
with by_file as (
    select
        pop_id,
        return_year,
        max(unit) as unit,
        count(distinct site) as waterbodies,
        bool_or(reason is null) as is_used,
        count(distinct spawners) > count(distinct concat_ws(' ', site, run_type, stage)) as has_rival_counts
    from {{ ref('stg_nuseds_estimates') }}
    where spawners is not null
    group by file, pop_id, return_year
),

years as (
    select 'waterbodies_taken_for_repeats' as code, max(unit) as unit, return_year from by_file
    group by pop_id, return_year
    having bool_or(has_rival_counts) or max(waterbodies) > max(waterbodies) filter (where is_used)

    union

    select 'preliminary_estimates', unit, return_year from {{ ref('stg_nuseds_estimates') }}
    where reason is null and stage = 1
)

select
    code,
    unit as subject,
    count(*) as years,
    min(return_year) as first_year,
    list(return_year order by return_year) as each_year
from years
where unit is not null
group by all
