with counts as (
    {{ fishway.corrected(
        'korman_2014', 'table_a1', 'stream, brood_year', {'stream': 'varchar', 'smolts': 'double'}
    ) }}
),

lengths as (
    {{ fishway.corrected('korman_2014', 'table_1', 'stream', {'accessible_km': 'double'}) }}
),

bundled as (
    select
        stream,
        brood_year,
        counts.spawners,
        counts.smolts,
        lengths.accessible_km,
        stream_units.unit,
        exclusions.reason is not null as excluded,
        exclusions.reason as exclusion_reason,
        nullif(concat_ws(' ', counts.correction, lengths.correction), '') as correction,
        'Korman and Tompkins 2014, Table A1' as source
    from counts
    inner join lengths using (stream)
    left join {{ source('korman_2014', 'stream_units') }} as stream_units using (stream)
    left join {{ source('korman_2014', 'exclusions') }} as exclusions using (stream, brood_year)

    union all by name

    select
        stream,
        brood_year,
        spawners,
        smolts,
        unit,
        false as pooled,
        'Bocking and Peacock 2004, Table 3' as source
    from {{ source('bocking_2004', 'table_3') }}
),

merged as (
    {{ fishway.revised('bundled', 'spawner_smolt', 'stream, brood_year') }}
),

-- What a user says of a stream in one row holds for all its rows.
stated as (
    select
        stream,
        max(accessible_km) as accessible_km,
        max(unit) as unit,
        max(pooled) as pooled
    from {{ source('inputs', 'spawner_smolt') }}
    group by stream
)

select
    merged.* exclude (accessible_km, unit, pooled),
    coalesce(stated.accessible_km, max(merged.accessible_km) over by_stream) as accessible_km,
    coalesce(stated.unit, max(merged.unit) over by_stream) as unit,
    coalesce(stated.pooled, max(merged.pooled) over by_stream, true) as pooled
from merged
left join stated using (stream)
window by_stream as (partition by stream)
