-- Whether each unit's spawners are a whole conservation unit, one population or an index, and on what basis.
with whole_counts as (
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

from_nuseds as (
    select distinct unit from {{ ref('int_nuseds_streams') }}
),

-- The user's streams are scaled up to a unit that has a series of whole counts.
from_own_streams as (
    select distinct unit from {{ source('inputs', 'stream_escapement') }}
    anti join counted_whole using (unit)
    where
        {{ fishway.has_a_count() }}
        and unit not in (select own.unit_group from {{ ref('unit_groups') }} as own)
),

groups_with_an_index as (
    select members.unit_group as unit from {{ ref('unit_groups') }} as members
    left join {{ ref('stg_units') }} as stated using (unit)
    left join from_nuseds using (unit)
    left join from_own_streams using (unit)
    left join counted_whole on members.unit_group = counted_whole.unit
    where coalesce(
        stated.abundance_type = 'index',
        from_nuseds.unit is not null or (from_own_streams.unit is not null and counted_whole.unit is null)
    )
),

papers as (
    select distinct name from {{ source('reading', 'bundled_names') }}
    where kind = 'unit'
),

sums_of_surveys as (
    select * from from_nuseds
    union
    select * from from_own_streams
    union
    select * from groups_with_an_index
)

select
    names.name as unit,
    case
        when stated.abundance_type is not null then 'stated'
        when sums_of_surveys.unit is not null then 'surveys'
        when papers.name is not null then 'papers'
        when is_default_abundance_type_set then 'setting'
        else 'assumed'
    end as basis_of_type,
    case basis_of_type
        when 'stated' then stated.abundance_type
        when 'surveys' then 'index'
        when 'papers' then 'absolute'
        else default_abundance_type
    end as abundance_type
from {{ ref('int_species') }} as names
left join {{ ref('stg_units') }} as stated on names.name = stated.unit
left join sums_of_surveys on names.name = sums_of_surveys.unit
left join papers on names.name = papers.name
cross join {{ source('settings', 'status') }}
where names.kind = 'unit'
