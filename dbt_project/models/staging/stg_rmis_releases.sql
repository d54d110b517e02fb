-- Each release, with what makes its fish unlike others from the same place.
with known_species as (
    {{ fishway.revised(source('defaults', 'species'), source('inputs', 'species'), 'species') }}
),

-- In a hatchery, a species that winters in fresh water smolts after its first winter.
wintering as (
    select
        rmis_code as species,
        min(coalesce(years_to_emerge, 1)) + 1 as smolt_age
    from known_species
    where known_species.smolt_age > 0
    group by rmis_code
),

releases as (
    select
        *,
        coalesce(cwt_1st_mark_count, 0) + coalesce(cwt_2nd_mark_count, 0) as tagged,
        if(cwt_2nd_mark_count > coalesce(cwt_1st_mark_count, 0), cwt_2nd_mark, cwt_1st_mark) as mark,
        try_cast(regexp_extract(last_release_date, '(19|20)\d\d') as integer) - brood_year as release_age
    from {{ source('inputs', 'rmis_releases') }}
    left join wintering using (species)
)

select
    file,
    sheet,
    "row",
    stock,
    species,
    brood_year,
    record_code,
    release_stage,
    tag_reused,
    study_integrity,
    tagged,
    {{ fishway.tag_key('tag_code_or_release_id') }} as tag_key,
    -- A spreadsheet strips the leading zeros of marks too.
    case left(lpad(mark, 4, '0'), 1) when '5' then 'clipped' when '0' then 'unclipped' end as clip,
    least(cwt_1st_mark_count, coalesce(cwt_2nd_mark_count, 0)) > tagged / 10
    and left(lpad(cwt_1st_mark, 4, '0'), 1) || left(lpad(cwt_2nd_mark, 4, '0'), 1) in ('05', '50')
        as is_partly_clipped,
    case rearing_type when 'H' then 'hatchery' when 'W' then 'wild' when 'M' then 'mixed origin' end
        as origin,
    ['spring', 'summer', 'fall', 'winter', 'hybrid', 'landlocked', 'late fall', 'upriver bright'][run]
    || ' run' as run,
    case
        when species = 1 then if(release_age >= 2, 'yearlings', if(release_age < 2, 'subyearlings', null))
        when smolt_age is null or release_stage in ('S', 'Y') or release_age >= smolt_age then 'smolts'
        when release_stage in ('G', 'V', 'P') or release_age < smolt_age then 'presmolts'
        else 'smolts'
    end as stage
from releases
