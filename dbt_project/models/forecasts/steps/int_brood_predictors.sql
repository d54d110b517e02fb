-- Earlier counts of the fish that will return: a stock's jacks, and a unit's smolts.
with tagged as (
    select * from {{ ref('int_tag_counts') }}
    where reason is null
),

jacks as (
    select
        stock,
        return_year,
        jacks,
        smolts_released,
        source,
        null as source_of_release
    from tagged
    anti join (
        select * from {{ ref('marine_survival') }}
        where left_out_reason is not null
    ) using (stock, brood_year)

    union all

    select
        adults.stock,
        adults.return_year,
        year_before.hatchery_jacks as jacks,
        adults.smolts_released,
        year_before.source,
        adults.source as source_of_release
    from {{ ref('stg_terminal_counts') }} as adults
    inner join {{ ref('stg_terminal_counts') }} as year_before
        on adults.stock = year_before.stock and adults.return_year = year_before.return_year + 1
    anti join tagged on adults.stock = tagged.stock and adults.return_year = tagged.return_year
    -- The paper leaves out one year's adults, but uses its jacks.
    where year_before.reason is null or not year_before.is_users
),

-- Smolts that leave together return together, whichever brood they are of.
leaving as (
    select
        stream,
        usual_brood_year as brood_year,
        case
            when
                list_has_all(list(age) filter (where smolts is not null), any_value(common_ages))
                and not bool_or(is_year_excluded)
                then sum(smolts)
        end as smolts,
        min(source) as source
    from {{ ref('int_smolt_counts') }}
    where not is_superseded
    group by stream, usual_brood_year
),

smolts as (
    select
        coalesce(streams.unit, stream) as unit,
        stream,
        brood_year,
        case
            when leaving.source is not null then leaving.smolts
            when broods.is_by_smolt_year is not true then broods.smolts
        end as smolts,
        coalesce(leaving.source, broods.source) as source
    from {{ ref('int_spawner_smolt') }} as broods
    full join leaving using (stream, brood_year)
    inner join {{ ref('int_monitored_streams') }} as streams using (stream)
    where broods.exclusion_reason is null

    union all by name

    select
        unit,
        brood_year,
        smolts,
        source
    from {{ source('inputs', 'spawner_recruit') }}
)

select
    stock as series,
    'marine_survival' as variable,
    'sibling' as model,
    return_year,
    jacks as value,
    smolts_released,
    source,
    source_of_release
from jacks
where jacks is not null

union all by name

select
    unit as series,
    'abundance' as variable,
    concat_ws(': ', 'smolts', stream) as model,
    brood_year + units.generation_years as return_year,
    smolts.smolts as value,
    source,
    stream,
    brood_year
from smolts
inner join {{ ref('units') }} as units using (unit)
semi join (
    select * from {{ ref('abundance') }}
    where left_out_reason is null
) using (unit)
where smolts.smolts is not null
