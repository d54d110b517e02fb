with from_nuseds as (
    select
        unit,
        unit ilike '%<<bin>>%' or bool_or(cu_type ilike '%bin%') or unit in (
            select sites.unit from {{ source('inputs', 'nuseds_sites') }} as sites
            where sites.cu_type ilike '%bin%'
        ) as is_bin
    from {{ ref('int_nuseds_streams') }}
    group by unit
),

-- A group is like its units, where they agree.
groups as (
    select
        members.unit_group as unit,
        case
            when count(stated.generation_years) = count(*) and count(distinct stated.generation_years) = 1
                then min(stated.generation_years)
        end as generation_years
    from {{ ref('unit_groups') }} as members
    left join {{ ref('stg_units') }} as stated using (unit)
    group by members.unit_group
)

select
    settled.name as unit,
    species,
    coalesce(stated.generation_years, groups.generation_years, usual.generation_years, 3) as generation_years,
    kinds.abundance_type,
    groups.unit is not null as is_group,
    stated.lower_benchmark,
    stated.upper_benchmark,
    settled.is_mixed as is_mixed_species,
    coalesce(from_nuseds.is_bin, false) as is_bin
from {{ ref('int_species') }} as settled
inner join {{ ref('stg_species') }} as usual using (species)
left join {{ ref('stg_units') }} as stated on settled.name = stated.unit
left join groups on settled.name = groups.unit
left join from_nuseds on settled.name = from_nuseds.unit
inner join {{ ref('int_abundance_types') }} as kinds on settled.name = kinds.unit
where settled.kind = 'unit'
order by settled.name
