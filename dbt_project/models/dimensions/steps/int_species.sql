-- The species of each unit, stock and stream, and on what basis. No other model decides one.
with usual as (
    select default_species from {{ source('settings', 'species') }}
),

given as (
    select * from {{ ref('stg_species_given') }}
),

nuseds_units as (
    select
        unit as name,
        arg_min(species, cu_code) as species
    from {{ ref('int_nuseds_streams') }}
    left join {{ source('reading', 'species_of_codes') }} using (cu_code)
    where unit is not null
    group by unit
),

single_units as (
    select
        name,
        coalesce(given.species, nuseds_units.species, default_species) as species,
        case
            when given.species is not null then given.basis
            when nuseds_units.species is not null then 'nuseds_code'
            else 'assumed'
        end as basis
    from (
        select * from {{ ref('int_names') }}
        where kind = 'unit'
    )
    full join nuseds_units using (name)
    cross join usual
    left join given on given.kind = 'unit' and folded(name) = given.folded_name
),

members as (
    select
        links.unit_group as name,
        count(distinct single_units.species) > 1 as is_mixed,
        case when not is_mixed then min(single_units.species) end as species
    from {{ ref('unit_groups') }} as links
    inner join single_units on links.unit = single_units.name
    group by links.unit_group
),

-- A group with no species of its own is of its members', where they agree.
units as (
    select
        name,
        own.basis in ('assumed', 'paper') and members.species is not null as is_by_members,
        if(is_by_members, members.species, own.species) as species,
        if(is_by_members, 'members', own.basis) as basis,
        coalesce(members.is_mixed, false) as is_mixed
    from single_units as own
    left join members using (name)
),

released as (
    select
        stock as name,
        min(species) as species
    from {{ ref('int_tag_codes') }}
    where reason is null
    group by stock
),

indexed as (
    select
        links.stock as name,
        min(units.species) as species
    from {{ ref('stg_index_stocks') }} as links
    inner join units on links.unit = units.name
    group by links.stock
    having count(distinct units.species) = 1
),

stocks as (
    select
        name,
        coalesce(given.species, released.species, indexed.species, default_species) as species,
        case
            when given.species is not null then given.basis
            when released.species is not null then 'rmis_releases'
            when indexed.species is not null then 'units_indexed'
            else 'assumed'
        end as basis
    from (
        select * from {{ ref('int_names') }}
        where kind = 'stock'
    )
    full join released using (name)
    cross join usual
    left join indexed using (name)
    left join given on given.kind = 'stock' and folded(name) = given.folded_name
),

-- A stream is of its unit's species. A user's stream in no unit stands for the unit of its own name.
monitored_streams as (
    select
        streams.stream as name,
        coalesce(units.species, given.species, if(is_bundled, 'coho', default_species)) as species,
        coalesce(units.basis, given.basis, 'assumed') as basis
    from (
        select
            stream,
            is_bundled,
            folded(coalesce(unit, case when not is_bundled then stream end)) as folded_unit
        from {{ ref('stg_monitored_streams') }}
    ) as streams
    cross join usual
    left join units on streams.folded_unit = folded(units.name)
    left join given on given.kind = 'unit' and streams.folded_unit = given.folded_name
    qualify row_number() over (partition by streams.stream order by units.name) = 1
),

yield_streams as (
    select
        {{ fishway.stream_id('yields.region', 'yields.stream') }} as name,
        coalesce(units.species, monitored.species, if(is_bundled, 'coho', default_species)) as species,
        coalesce(units.basis, monitored.basis, 'assumed') as basis
    from {{ ref('stg_smolt_yields') }} as yields
    cross join usual
    left join units on yields.unit = units.name
    left join monitored_streams as monitored on yields.monitored_stream = monitored.name
)

select
    'unit' as kind,
    name,
    species,
    basis,
    is_mixed
from units
{%- for kind in ['stock', 'monitored_stream', 'yield_stream'] %}
    union all by name
    select
        '{{ kind }}' as kind,
        *
    from {{ kind }}s
{%- endfor %}
