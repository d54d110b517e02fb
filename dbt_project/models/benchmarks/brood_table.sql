-- Recruits of brood t are the adults of each age that return in t + age.
with returns as (
    select
        ages.*,
        coalesce(ages.adults, ages.proportion) as weight,
        nullif(if(later.basis = 'escapement', later.value, indices.marine_survival), 0) as survival
    from {{ ref('int_returns_at_age') }} as ages
    inner join {{ ref('units') }} as units using (unit)
    inner join {{ ref('stg_species') }} as species using (species)
    left join {{ ref('int_unit_values') }} as later
        on
            ages.unit = later.unit
            and ages.brood_year + ages.age = later.return_year
            and later.quantity = 'marine_survival'
            and later.left_out_reason is null
    -- Where adults are of several ages, an index of survival is of the whole brood.
    left join {{ ref('survival_index') }} as indices
        on
            ages.unit = indices.unit
            and ages.brood_year + if(species.has_one_adult_age, ages.age, units.generation_years)
            = indices.return_year
),

by_brood as (
    select
        unit,
        brood_year,
        -- A brood does not wait for ages that usually hold under 2% of it.
        case when coalesce(sum(importance) filter (where adults is null), 0) < 0.02 then sum(adults) end
            as recruits,
        case
            when count(survival) = count(*) then coalesce(sum(weight / survival) / nullif(sum(weight), 0), 0)
        end as smolts_per_recruit,
        bool_or(is_infilled) as has_infilled_return
    from returns
    group by unit, brood_year
),

built as (
    select
        parents.unit,
        by_brood.brood_year,
        parents.spawners,
        by_brood.recruits,
        by_brood.smolts_per_recruit,
        parents.is_infilled or by_brood.has_infilled_return as is_infilled,
        parents.left_out_reason is not null as excluded,
        parents.left_out_reason as exclusion_reason,
        parents.source
    from {{ ref('escapement') }} as parents
    inner join by_brood on parents.unit = by_brood.unit and parents.return_year = by_brood.brood_year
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
