-- Each year's smolts by the brood that they came from. A year without ages takes the stream's usual ones.
with given as (
    select
        *,
        -- One age left out spoils its year.
        max(exclusion_reason) over by_year is not null as is_year_excluded,
        sum(smolts) filter (where age is not null) over by_year as of_ages,
        sum(smolts) filter (where age is null) over by_year as total,
        -- A year's total gives way to its ages, unless they fall short of it.
        coalesce(of_ages >= 0.95 * total, of_ages is not null) as is_year_by_age,
        if(is_year_by_age, age is null, age is not null) as is_superseded
    from {{ fishway.with_exclusions('smolt_counts') }}
    window by_year as (partition by stream, smolt_year)
),

counts as (
    select
        given.*,
        species,
        coalesce(usual.years_to_emerge, 1) as years_to_emerge,
        coalesce(usual.smolt_age, 0) as species_age,
        case
            when is_superseded then 'smolts_by_age_and_in_total'
            when is_year_excluded then 'another_age_excluded'
        end as reason
    from given
    inner join {{ ref('int_species') }} as settled
        on settled.kind = 'monitored_stream' and given.stream = settled.name
    inner join {{ ref('stg_species') }} as usual using (species)
),

usual as (
    select
        stream,
        age,
        sum(smolts) / nullif(sum(sum(smolts)) over (partition by stream), 0) as share
    from counts
    where age is not null and smolts > 0 and reason is null
    group by stream, age
)

select
    counts.* exclude (age, smolts),
    counts.age as given_age,
    coalesce(usual.age, counts.age, species_age) as age,
    counts.smolts * if(counts.age is null, coalesce(usual.share, 1), 1) as smolts,
    smolt_year - coalesce(usual.age, counts.age, species_age) - years_to_emerge as brood_year,
    smolt_year - species_age - years_to_emerge as usual_brood_year,
    -- A brood is whole once it has been counted at each of these.
    (
        select coalesce(list(common.age), []) from usual as common
        where common.stream = counts.stream and common.share > 0.05
    ) as common_ages
from counts
left join usual on counts.stream = usual.stream and (counts.age is null or counts.age = usual.age)
