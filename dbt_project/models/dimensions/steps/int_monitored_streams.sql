with named as (
    select distinct
        unit,
        stream,
        stream as own_name,
        stream in (select printed.stream from {{ source('korman_2014', 'table_1') }} as printed) as is_bundled
    from {{ ref('int_spawner_smolt') }}
),

known as (
    {{ fishway.respelt('named') }}
)

select
    {{ fishway.stream_id('known.unit', 'known.stream') }} as stream_id,
    own_name as stream,
    known.unit,
    coalesce(units.species, 'coho') as species
from known
-- A user's stream in no unit is of the species of a unit with its name, if there is one.
left join {{ ref('units') }} as units
    on units.unit = coalesce(known.unit, case when not known.is_bundled then own_name end)
