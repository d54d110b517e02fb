-- Each NuSEDS population's unit and name, by year, since a pink population has a unit for each line.
with years as (
    select
        pop_id,
        return_year,
        arg_max(unit, (reason is null, file)) as unit,
        min(cu_code) as cu_code,
        arg_min(waterbody, (length(waterbody), waterbody)) as waterbody,
        max(population) as population,
        max(watershed_code) as watershed_code,
        max(cu_type) as cu_type,
        max(nullif(upper(run_type), 'UNKNOWN')) as run,
        -- Most runs are only numbered, which tells nothing between populations.
        max(nullif(regexp_extract(upper(run_type), 'SPRING|SUMMER|FALL|WINTER'), '')) as season
    from {{ ref('stg_nuseds_estimates') }}
    group by pop_id, return_year
),

sites as (
    select
        pop_id,
        max(system_site) as system_site,
        max(gfe_type) as gfe_type,
        max(watershed_code) as watershed_code
    from {{ source('inputs', 'nuseds_sites') }}
    group by pop_id
),

named as (
    select
        unit,
        pop_id,
        min(cu_code) as cu_code,
        list(return_year) as return_years,
        coalesce(mode(waterbody order by waterbody), 'Population') as name,
        mode(population order by population) as population,
        coalesce(max(years.watershed_code), max(sites.watershed_code)) as watershed_code,
        upper(concat_ws(' ', name, max(sites.system_site), max(sites.gfe_type))) as described,
        -- A whole river holds other populations, and so may a system or an aggregate.
        case
            when regexp_matches(described, '(\bAND|&|\bINCL\S*|\bWITH) TRIB') then 'tributaries'
            when regexp_matches(described, '\b(SYSTEM|AGGREGATE)\b') then 'system'
        end as whole_kind,
        max(years.cu_type) as cu_type,
        mode(run order by run) as run,
        mode(season order by season) as season
    from years
    left join sites using (pop_id)
    group by unit, pop_id
)

select
    * exclude (name, described),
    case
        when unit is null or count(*) over (partition by unit, folded(name)) > 1
            then name || ' (' || pop_id || ')'
        else name
    end as stream
from named
