with counts as (
    {{ fishway.corrected(
        'korman_2014', 'table_a1', 'stream, brood_year', {'stream': 'varchar', 'smolts': 'double'}
    ) }}
),

lengths as (
    {{ fishway.corrected('korman_2014', 'table_1', 'stream', {'accessible_km': 'double'}) }}
)

select
    stream,
    brood_year,
    counts.spawners,
    counts.smolts,
    lengths.accessible_km,
    case when restored.source is null then exclusions.reason end as exclusion_reason,
    nullif(concat_ws(' ', counts.correction, lengths.correction), '') as correction,
    'Korman and Tompkins 2014, Table A1' as source
from counts
inner join lengths using (stream)
left join {{ source('korman_2014', 'exclusions') }} as exclusions using (stream, brood_year)
left join {{ source('restorations', 'spawner_smolt') }} as restored using (stream, brood_year)

union all by name

select
    stream,
    brood_year,
    spawners,
    smolts,
    false as pooled,
    'Bocking and Peacock 2004, Table 3' as source
from {{ source('bocking_2004', 'table_3') }}
