-- One row for each population and year. Its waterbodies are added up.
with years as (
    select
        pop_id,
        return_year,
        arg_max(unit, (outcome like 'used%', file)) as unit,
        min(cu_code) as cu_code,
        sum(spawners) filter (where outcome like 'used%') as spawners,
        -- A sum is as good as its poorest part.
        arg_max(quality_class, (outcome like 'used%', coalesce(estimate_type, 0), quality_class))
            as quality_class,
        arg_max(file || ', row ' || "row", (outcome like 'used%', file, -1 * "row"::bigint)) as source,
        arg_min(waterbody, (length(waterbody), waterbody)) as waterbody
    from {{ ref('stg_nuseds_estimates') }}
    group by pop_id, return_year
),

named as (
    select
        unit,
        pop_id,
        coalesce(mode(waterbody order by waterbody), 'Population') as name
    from years
    group by unit, pop_id
),

streams as (
    select
        unit,
        pop_id,
        case
            when unit is null or count(*) over (partition by unit, name) > 1
                then name || ' (' || pop_id || ')'
            else name
        end as stream
    from named
)

select
    years.* exclude (waterbody),
    streams.stream
from years
inner join streams on years.pop_id = streams.pop_id and years.unit is not distinct from streams.unit
