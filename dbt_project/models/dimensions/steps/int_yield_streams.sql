with named as (
    select
        *,
        stream as own_name
    from {{ ref('stg_smolt_yields') }}
),

known as (
    {{ fishway.respelt('named') }}
),

placed as (
    select
        known.* exclude (own_name) replace (own_name as stream),
        coalesce(monitored.stream_id, {{ fishway.stream_id('coalesce(known.unit, region)', 'known.stream') }})
            as stream_id,
        settled.species
    from known
    left join {{ ref('int_monitored_streams') }} as monitored on known.monitored_stream = monitored.stream
    left join {{ ref('int_species') }} as settled
        on settled.kind = 'yield_stream' and settled.name = {{ fishway.stream_id('region', 'own_name') }}
),

-- A calibration is of the species that most of its streams are.
judged as (
    select
        *,
        mode(species order by species != 'coho', species) filter (where reason is null)
            over (partition by calibration) as calibration_species
    from placed
)

select
    * replace (
        coalesce(reason, case when species != calibration_species then 'yield_of_another_species' end)
            as reason
    )
from judged
