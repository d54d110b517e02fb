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

whole_counts as (
    select
        unit,
        return_year
    from {{ source('inputs', 'escapement') }}
    where {{ fishway.has_a_count() }}
    union
    select
        unit,
        brood_year
    from {{ source('inputs', 'spawner_recruit') }}
    where spawners is not null
    union
    select
        unit,
        return_year
    from {{ ref('stg_printed_escapement') }}
),

counted_whole as (
    select unit from whole_counts
    cross join {{ source('settings', 'agencies') }}
    group by unit, min_overlap_years
    having count(*) >= min_overlap_years
),

-- The user's streams are scaled up to a unit that has a series of whole counts.
from_own_streams as (
    select distinct unit from {{ source('inputs', 'stream_escapement') }}
    anti join counted_whole using (unit)
    where
        {{ fishway.has_a_count() }}
        and unit not in (select own.unit_group from {{ ref('unit_groups') }} as own)
),

-- A group is like its units, where they agree.
groups as (
    select
        members.unit_group as unit,
        case
            when count(stated.generation_years) = count(*) and count(distinct stated.generation_years) = 1
                then min(stated.generation_years)
        end as generation_years,
        bool_or(coalesce(
            stated.abundance_type = 'index',
            from_nuseds.unit is not null
            or (from_own_streams.unit is not null and members.unit_group not in (from counted_whole))
        )) as has_an_index
    from {{ ref('unit_groups') }} as members
    left join {{ ref('stg_units') }} as stated using (unit)
    left join from_nuseds using (unit)
    left join from_own_streams using (unit)
    group by members.unit_group
)

select
    settled.name as unit,
    species,
    coalesce(stated.generation_years, groups.generation_years, usual.generation_years, 3) as generation_years,
    case
        when stated.abundance_type is not null then stated.abundance_type
        -- A sum of stream surveys is an index, and so is a group with one in it.
        when
            from_nuseds.unit is not null or from_own_streams.unit is not null or groups.has_an_index
            then 'index'
        else 'absolute'
    end as abundance_type,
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
left join from_own_streams on settled.name = from_own_streams.unit
where settled.kind = 'unit'
order by settled.name
