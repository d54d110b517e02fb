-- The counts that may add to a unit's total: of its NuSEDS populations, or else of the user's streams.
select
    unit,
    pop_id,
    stream,
    return_year,
    spawners,
    share_surveyed,
    'nuseds' as basis
from {{ ref('int_nuseds_populations') }}
where unit is not null

union all by name

select
    unit,
    dense_rank() over (partition by unit order by stream)::integer as pop_id,
    stream,
    return_year,
    counted as spawners,
    1 as share_surveyed,
    is_natural_alone,
    source,
    'streams' as basis
from {{ ref('int_own_stream_counts') }}
anti join {{ ref('int_nuseds_streams') }} using (unit)
where reason is null
