-- Each NuSEDS population's unit and name, by year, since a pink population has a unit for each line.
with years as (
    select
        pop_id,
        return_year,
        arg_max(unit, (outcome like 'used%', file)) as unit,
        min(cu_code) as cu_code,
        arg_min(waterbody, (length(waterbody), waterbody)) as waterbody
    from {{ ref('stg_nuseds_estimates') }}
    group by pop_id, return_year
),

named as (
    select
        unit,
        pop_id,
        min(cu_code) as cu_code,
        list(return_year) as return_years,
        coalesce(mode(waterbody order by waterbody), 'Population') as name
    from years
    group by unit, pop_id
)

select
    * exclude (name),
    case
        when unit is null or count(*) over (partition by unit, {{ fishway.folded('name') }}) > 1
            then name || ' (' || pop_id || ')'
        else name
    end as stream
from named
