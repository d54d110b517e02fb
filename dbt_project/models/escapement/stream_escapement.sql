with counts as (
    select * from {{ ref('int_nuseds_populations') }}
    union all by name
    select * from {{ ref('int_counted_streams') }}
    where basis = 'streams'
),

filled_in as (
    select
        unit,
        return_year,
        max(counts.stream) over (partition by unit, pop_id) as stream,
        -- Part of a population is never shown as the whole.
        case when counts.share_surveyed = 1 or coverage.spawners is not null then counts.spawners end
            as counted,
        case
            -- What is filled in for a river is only what its counted tributaries leave over.
            when (unit, pop_id) in (
                select (parts.unit, parts.river_id)
                from {{ fishway.result('infilled_streams', 'parts') }} as parts
            ) then null
            when coverage.spawners is not null
                then expected.expected_spawners * nullif(1 - coalesce(counts.share_surveyed, 0), 0)
        end as infill,
        counts.recorded_spawners,
        counts.quality_class,
        counts.source,
        if(coverage.basis = 'streams', message('filled_from_other_streams'), 'NuSEDS') as source_of_infill
    from counts
    full join {{ fishway.result('infilled_streams', 'expected') }} as expected
        using (unit, pop_id, return_year)
    left join {{ ref('int_stream_totals') }} as coverage using (unit, return_year)
),

-- `stream_names` may gather several populations into one stream.
by_stream as (
    select
        unit,
        stream,
        return_year,
        case
            when
                count(coalesce(counted, infill)) = count(*)
                then sum(coalesce(counted, 0) + coalesce(infill, 0))
        end as spawners,
        count(infill) > 0 as is_infilled,
        sum(recorded_spawners) as recorded_spawners,
        max(quality_class) as quality_class,
        max(coalesce(source, source_of_infill)) as source
    from filled_in
    where filled_in.source is not null or infill is not null
    group by unit, stream, return_year
),

own as (
    select * from {{ ref('int_own_stream_counts') }}
    where speaks and coalesce(reason, '') not in ('only_hatchery_fish', 'zero_is_unsurveyed')
)

select
    {{ fishway.stream_id('unit', 'stream') }} as stream_id,
    unit,
    stream,
    return_year,
    if(own.source is null, by_stream.spawners, coalesce(own.counted, by_stream.recorded_spawners))
        as spawners,
    own.source is null and by_stream.is_infilled as is_infilled,
    case when own.counted is null then by_stream.quality_class end as quality_class,
    own.exclusion_reason as left_out_reason,
    coalesce(own.source, by_stream.source) as source,
    shares.share as hatchery_share
from by_stream
full join own using (unit, stream, return_year)
left join {{ ref('int_own_shares') }} as shares using (unit, stream, return_year)
-- An exclusion that matches nothing makes no row.
where own.source is null or coalesce(own.counted, by_stream.recorded_spawners) is not null
order by unit, stream, return_year
