with from_nuseds as (
    select
        unit,
        min(cu_code) as cu_code,
        unit ilike '%<<bin>>%' or bool_or(cu_type ilike '%bin%') or unit in (
            select sites.unit from {{ source('inputs', 'nuseds_sites') }} as sites
            where sites.cu_type ilike '%bin%'
        ) as is_bin
    from {{ ref('int_nuseds_streams') }}
    group by unit
),

named as (
    {%- for rows in [
        ref('stg_units'), ref('unit_groups'), ref('stg_printed_escapement'), ref('stg_abundance'),
        ref('stg_printed_habitat'), ref('int_spawner_smolt'), ref('stg_smolt_yields'),
        ref('stg_stream_orders'), ref('stg_index_stocks'), ref('int_nuseds_streams'),
        source('simpson_2001', 'table_1'), source('inputs', 'unit_streams'),
        source('inputs', 'escapement'), source('inputs', 'stream_escapement'),
        source('inputs', 'hatchery_returns'), source('inputs', 'spawner_recruit'),
        source('inputs', 'habitat'), source('inputs', 'stream_segments'),
        source('inputs', 'returns_by_age'), source('inputs', 'atlas_streams'),
    ] %}
        select unit from {{ rows }}
        union
    {%- endfor %}
    select unit_group as unit from {{ ref('unit_groups') }}
),

-- A sum of stream surveys is an index, and so is a group with one in it.
indices as (
    select unit from from_nuseds
    union
    select members.unit_group as unit
    from {{ ref('unit_groups') }} as members
    left join {{ ref('stg_units') }} as stated using (unit)
    left join from_nuseds using (unit)
    where coalesce(stated.abundance_type = 'index', from_nuseds.unit is not null)
),

own as (
    select
        unit,
        coalesce(
            stated.species,
            (
                select min(coded.species) from {{ ref('stg_species') }} as coded
                where coded.nuseds_code = from_nuseds.cu_code[:2]
            )
        ) as species,
        stated.generation_years
    from named
    left join {{ ref('stg_units') }} as stated using (unit)
    left join from_nuseds using (unit)
),

-- A group is like its units, where they agree.
inherited as (
    select
        members.unit_group as unit,
        count(distinct coalesce(own.species, 'coho')) > 1 as is_mixed_species,
        case when not is_mixed_species then min(own.species) end as species,
        case
            when count(distinct coalesce(own.generation_years, 0)) = 1 then min(own.generation_years)
        end as generation_years
    from {{ ref('unit_groups') }} as members
    inner join own using (unit)
    group by members.unit_group
)

select
    own.unit,
    species.species,
    coalesce(own.generation_years, inherited.generation_years, species.generation_years, 3)
        as generation_years,
    coalesce(stated.abundance_type, case when indices.unit is null then 'absolute' else 'index' end)
        as abundance_type,
    inherited.unit is not null as is_group,
    stated.lower_benchmark,
    stated.upper_benchmark,
    coalesce(inherited.is_mixed_species, false) as is_mixed_species,
    coalesce(from_nuseds.is_bin, false) as is_bin
from own
left join {{ ref('stg_units') }} as stated on own.unit = stated.unit
left join inherited on own.unit = inherited.unit
left join from_nuseds on own.unit = from_nuseds.unit
left join indices on own.unit = indices.unit
inner join {{ ref('stg_species') }} as species
    on species.species = coalesce(own.species, inherited.species, 'coho')
where own.unit is not null
order by own.unit
