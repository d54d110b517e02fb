with ages as (
    select
        unit,
        coalesce(stated.age, units.generation_years) as age,
        -- The year whose index of survival is that of these fish.
        case
            when species.has_one_adult_age then coalesce(stated.age, units.generation_years)
            else units.generation_years
        end as index_age,
        coalesce(stated.proportion / sum(stated.proportion) over (partition by unit), 1) as proportion
    from {{ ref('units') }} as units
    inner join {{ ref('stg_species') }} as species using (species)
    left join {{ source('inputs', 'age_proportions') }} as stated using (unit)
    where stated.proportion is distinct from 0
),

-- Recruits of brood t are the adults of each age that return in t + age.
returns as (
    select
        parents.unit,
        parents.return_year as brood_year,
        parents.spawners,
        parents.is_infilled or coalesce(offspring.is_infilled, false) as is_infilled,
        parents.left_out_reason,
        parents.source,
        ages.proportion * offspring.abundance as adults,
        ages.proportion * coalesce(offspring.abundance, 1) as weight,
        nullif(if(later.basis = 'escapement', later.value, indices.marine_survival), 0) as survival
    from {{ ref('escapement') }} as parents
    inner join ages using (unit)
    left join {{ ref('abundance') }} as offspring
        on
            parents.unit = offspring.unit
            and parents.return_year + ages.age = offspring.return_year
            and offspring.left_out_reason is null
    left join {{ ref('int_unit_values') }} as later
        on
            parents.unit = later.unit
            and parents.return_year + ages.age = later.return_year
            and later.quantity = 'marine_survival'
            and later.left_out_reason is null
    left join {{ ref('survival_index') }} as indices
        on parents.unit = indices.unit and parents.return_year + ages.index_age = indices.return_year
),

built as (
    select
        unit,
        brood_year,
        any_value(spawners) as spawners,
        case when count(adults) = count(*) then sum(adults) end as recruits,
        case
            when count(survival) = count(*) then coalesce(sum(weight / survival) / nullif(sum(weight), 0), 0)
        end
            as smolts_per_recruit,
        bool_or(is_infilled) as is_infilled,
        any_value(left_out_reason) is not null as excluded,
        any_value(left_out_reason) as exclusion_reason,
        any_value(source) as source
    from returns
    group by unit, brood_year
),

merged as (
    {{ fishway.revised('built', 'spawner_recruit', 'unit, brood_year') }}
)

select
    unit,
    brood_year,
    spawners,
    recruits,
    coalesce(smolts, recruits * smolts_per_recruit) as smolts,
    coalesce(is_infilled, false) as is_infilled,
    case
        when excluded then exclusion_reason
        when units.is_mixed_species then 'Its units differ in species.'
        when rules.has_two_lines and brood_year % 2 != rules.main_line
            then 'It is of the unit''s other line, which is a stock of its own.'
        when spawners is null then 'Its spawners are not known.'
        when coalesce(recruits, merged.smolts) is null
            then 'Its recruits are not known: a return year lacks spawners or exploitation.'
        when spawners = 0 or recruits = 0 then 'A zero has no log-normal likelihood.'
    end as left_out_reason,
    source
from merged
inner join {{ ref('units') }} as units using (unit)
inner join {{ ref('int_unit_rules') }} as rules using (unit)
order by unit, brood_year
