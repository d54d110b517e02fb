with from_nuseds as (
    select
        unit,
        return_year,
        max(counts.stream) over (partition by unit, pop_id) as stream,
        -- Part of a population is never shown as the whole.
        case when counts.share_surveyed = 1 or coverage.spawners is not null then counts.spawners end
            as counted,
        case
            when coverage.spawners is not null
                then expected.expected_spawners * nullif(1 - coalesce(counts.share_surveyed, 0), 0)
        end as infill,
        counts.quality_class,
        coalesce(counts.source, 'NuSEDS') as source
    from {{ ref('int_nuseds_populations') }} as counts
    full join {{ fishway.result('infilled_streams', 'expected') }} as expected
        using (unit, pop_id, return_year)
    left join {{ ref('nuseds_coverage') }} as coverage using (unit, return_year)
),

combined as (
    select
        *,
        2 as layer
    from from_nuseds
    where source != 'NuSEDS' or infill is not null

    union all by name

    select
        * exclude (sources),
        1 as layer
    from {{ ref('int_own_stream_counts') }}
)

select
    {{ fishway.stream_id('unit', 'stream') }} as stream_id,
    unit,
    stream,
    return_year,
    coalesce(counted + infill, counted, infill) as spawners,
    infill is not null as is_infilled,
    quality_class,
    left_out_reason,
    source
from combined
window by_key as (partition by unit, stream, return_year)
qualify
    row_number() over (by_key order by layer, source) = 1
    -- An exclusion that matches nothing makes no row.
    and (left_out_reason is null or count(counted) over by_key > 0)
order by unit, stream, return_year
