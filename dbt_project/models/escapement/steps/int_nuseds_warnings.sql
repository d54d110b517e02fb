with populations as (
    select * from {{ ref('int_nuseds_populations') }}
),

by_file as (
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

-- Where the records that were used may be only some of a population's waterbodies.
partly_used as (
    select
        max(unit) as unit,
        return_year
    from by_file
    group by pop_id, return_year
    having bool_or(has_rival_counts) or max(waterbodies) > max(waterbodies) filter (where is_used)
),

parts as (
    select * from {{ fishway.result('infilled_streams', 'parts') }}
)

select
    'NuSEDS' as topic,
    stream as subject,
    'The population is in no unit of the sites table, so it adds to no status.' as warning
from populations
where unit is null

union all

select
    'NuSEDS',
    stream,
    'Its counts share no year with most of its unit''s, so they add to no total.'
from populations
anti join {{ fishway.result('infilled_streams', 'expected') }} using (unit, pop_id)
anti join parts using (unit, pop_id)
where unit is not null and spawners is not null

union all

select
    'NuSEDS',
    parts.unit,
    format(
        '{} is taken to hold {}, whose counts are used only in years without its own. {}',
        rivers.stream, {{ fishway.counted('count(*)', 'other population') }},
        if(
            parts.is_scaled,
            'They are then scaled up to the river.',
            'They are not scaled up to it, so a step between those years may be one of method.'
        )
    )
from parts
inner join {{ ref('int_nuseds_streams') }} as rivers
    on parts.unit = rivers.unit and parts.river_id = rivers.pop_id
group by parts.unit, rivers.stream, parts.is_scaled

union all

select
    'NuSEDS',
    unit,
    format(
        'It has counts but no total in {}, from {} to {}: too little was surveyed, or too few shared years '
        || 'tie those streams to the rest. nuseds_coverage has the counted sums.',
        {{ fishway.counted('count(*)', 'year') }}, min(return_year), max(return_year)
    )
from {{ ref('nuseds_coverage') }}
where counted_spawners > 0 and spawners is null
group by unit

union all

select
    'NuSEDS',
    unit,
    format(
        'Some estimates are preliminary, and may change: those of {}.',
        array_to_string(list_sort(list(distinct return_year)), ', ')
    )
from {{ ref('stg_nuseds_estimates') }}
where reason is null and unit is not null and stage = 1
group by unit

union all

select
    'NuSEDS',
    unit,
    'It is one of DFO''s bins, which hold sites that are in no conservation unit. It is given no status.'
from {{ ref('units') }}
where is_bin and lower_benchmark is null

union all

select
    'NuSEDS',
    counts.stream,
    format(
        'It is not one of the NuSEDS populations of {}, so your counts add nothing to that unit''s total. '
        || 'If it is one under another name, correct it.',
        unit
    )
from {{ ref('int_own_stream_counts') }} as counts
semi join {{ ref('int_nuseds_streams') }} using (unit)
anti join populations as revised on counts.source = revised.revised_by
where counts.reason is null

union all

select
    'NuSEDS',
    unit,
    format(
        'Its total may be too low in {}, first {}: a population has counts that were taken for repeats, but '
        || 'may be of other waterbodies. Export all its records in one file, with WATERBODY and GFE_ID.',
        {{ fishway.counted('count(distinct return_year)', 'year') }}, min(return_year)
    )
from partly_used
where unit is not null
group by unit
