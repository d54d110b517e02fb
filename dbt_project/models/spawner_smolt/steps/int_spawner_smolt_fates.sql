-- A row that is of no use itself may be the one that gives its stream's length or unit.
with facts_elsewhere as (
    select
        stream,
        count(given.accessible_km) > 0 as has_length,
        count(given.unit) > 0 as has_unit
    from {{ source('inputs', 'spawner_smolt') }} as given
    inner join {{ ref('spawner_smolt') }} as counts using (stream, brood_year)
    where counts.is_usable
    group by stream
),

forecasting as (
    select streams.stream from {{ ref('int_monitored_streams') }} as streams
    semi join {{ ref('abundance') }} as returns on coalesce(streams.unit, streams.stream) = returns.unit
)

{% call fishway.fates('spawner_smolt', 'stream', ref('spawner_smolt'), 'stream, brood_year') %}
    when found.is_usable then 'used'
    -- Smolts without spawners still inform their unit's forecast.
    when found.smolts is not null and stream in (select stream from forecasting) then 'used'
    when given.accessible_km is not null and stream not in (
        select stream from facts_elsewhere where has_length
    )
        then 'used'
    when given.unit is not null and stream not in (select stream from facts_elsewhere where has_unit)
        then 'used'
    when given.pooled is null or coalesce(given.spawners, given.smolts) is not null
        then 'unused: ' || found.left_out_reason || ' Correct the counts if they are wrong.'
{% endcall %}

union all

{% call fishway.fates('smolt_counts', 'stream') %}
    when source in (select source from {{ ref('int_smolt_counts') }} where is_superseded)
        then 'overridden: The year is given both by age and in total, and the fuller is used.'
    when source in (select source from {{ ref('int_smolt_counts') }} where year_left_out is not null)
        then 'excluded: Another age of its year is excluded.'
    when stream in (select stream from forecasting) then 'used'
    when source not in (
        select leaving.source from {{ ref('int_smolt_counts') }} as leaving
        inner join {{ ref('spawner_smolt') }} as broods using (stream, brood_year)
        where broods.is_usable
    )
        then 'unused: Its brood has no spawners, or is not all counted, and it forecasts no unit. '
            || 'Add the spawners, or name its unit.'
{% endcall %}
