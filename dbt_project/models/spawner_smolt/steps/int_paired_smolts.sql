-- Smolts that were given by year, added up by brood and paired with their parents.
with broods as (
    select
        stream,
        brood_year,
        min(source) as source,
        case
            when
                list_has_all(
                    list(age) filter (where smolts is not null and reason is null), any_value(common_ages)
                )
                then sum(smolts) filter (where reason is null)
        end as smolts
    from {{ ref('int_smolt_counts') }}
    where not is_superseded and not is_bare_exclusion
    group by stream, brood_year
),

-- A stream is known by the user's spelling too. One that was only filled in gives no parents.
streams_counted as (
    select distinct
        unnest(list_distinct([folded(stream), folded(own.spelling)])) as name,
        unit,
        return_year,
        spawners,
        counts.source
    from {{ ref('stream_escapement') }} as counts
    left join {{ ref('int_own_stream_counts') }} as own using (unit, stream, return_year)
    where spawners is not null and left_out_reason is null and not is_infilled
),

parents as (
    select
        * rename (return_year as brood_year),
        'stream_escapement' as input_table,
        1 as rank
    from streams_counted
    union all by name
    select
        folded(unit) as name,
        unit,
        return_year as brood_year,
        spawners,
        source,
        'escapement' as input_table,
        2 as rank
    from {{ ref('escapement') }}
    where spawners is not null and left_out_reason is null
),

paired as (
    select
        broods.*,
        -- A name that streams of several units share pairs with none of them, unless the unit is given.
        count(*) over (partition by stream, broods.brood_year, rank) = 1 as is_only_match,
        case when is_only_match then parents.spawners end as spawners,
        case when is_only_match then parents.source end as parents_source,
        parents.input_table
    from broods
    inner join {{ ref('stg_monitored_streams') }} as streams using (stream)
    left join parents
        on
            folded(broods.stream) = parents.name and broods.brood_year = parents.brood_year
            and (parents.input_table = 'escapement' or coalesce(streams.unit = parents.unit, true))
    qualify row_number() over (partition by stream, broods.brood_year order by rank) = 1
)

select * exclude (is_only_match) from paired
