-- For each brood and age, the fish that came back: by that year's own ages, or else by the usual ones.
with measured as (
    select
        *,
        returns / nullif(sum(returns) over (partition by unit, return_year), 0) as share
    from ({{ fishway.scaled_ages() }})
),

stated as (
    select
        unit,
        age,
        proportion / sum(proportion) over (partition by unit) as proportion
    from {{ source('inputs', 'age_proportions') }}
    where proportion > 0
),

ages as (
    select
        unit,
        age,
        coalesce(stated.proportion, if(unit in (select own.unit from stated as own), 0, usual.usual_share))
            as proportion,
        coalesce(usual.usual_share, 1) as importance
    from stated
    full join (
        select distinct
            unit,
            age,
            usual_share
        from measured
        where usual_share > 0
    ) as usual using (unit, age)
),

of_every_unit as (
    select
        unit,
        coalesce(ages.age, units.generation_years) as age,
        coalesce(ages.proportion, 1) as proportion,
        coalesce(ages.importance, 1) as importance,
        ages.age is null as is_assumed
    from {{ ref('units') }} as units
    left join ages using (unit)
),

figures as (
    select * from {{ fishway.settled('unit', 'figures') }}
),

years as (
    select
        ages.*,
        parents.return_year,
        parents.return_year + ages.age as later_year,
        -- One assumed age stands for all of its species' ages, from jacks to the oldest.
        parents.return_year + if(ages.is_assumed, greatest(usual.jack_age, 2), ages.age) as earliest_year,
        later_year + if(ages.is_assumed, greatest(usual.return_age - usual.generation_years, 0), 0)
            as latest_year,
        -- Where adults are of several ages, an index of survival is of the whole brood.
        parents.return_year + if(usual.has_one_adult_age, ages.age, units.generation_years) as index_year
    from figures as parents
    inner join of_every_unit as ages using (unit)
    inner join {{ ref('units') }} as units using (unit)
    inner join {{ ref('stg_species') }} as usual using (species)
    where parents.quantity = 'spawners'
)

select
    years.unit,
    years.return_year as brood_year,
    years.age,
    years.importance,
    years.proportion,
    case
        when whole.unit is not null then coalesce(measured.share, 0) * totals.value
        else coalesce(measured.returns, years.proportion * totals.value)
    end as adults,
    adults is null
    and years.later_year > max(if(adults > 0, years.later_year, null)) over (partition by years.unit)
        as is_to_come,
    years.earliest_year,
    years.latest_year,
    whole.unit is null and measured.returns is null and years.proportion < 1 as is_by_usual_ages,
    coalesce(adults, years.proportion) as weight,
    coalesce(totals.survey_coverage < 1, false) as is_infilled,
    nullif(coalesce(own_survival.value, indices.marine_survival), 0) as survival,
    if(own_survival.value is null, years.index_year, years.later_year) as survival_year,
    coalesce(own_survival.basis, 'index') as survival_basis,
    own_survival.source as survival_source
from years
left join figures as totals
    on
        years.unit = totals.unit and years.later_year = totals.return_year
        and totals.quantity = 'abundance' and totals.reason is null
left join {{ fishway.settled('unit', 'live') }} as own_survival
    on
        years.unit = own_survival.unit and years.later_year = own_survival.return_year
        and own_survival.quantity = 'marine_survival' and own_survival.basis != 'index'
left join {{ ref('survival_index') }} as indices
    on years.unit = indices.unit and years.index_year = indices.return_year
left join measured
    on years.unit = measured.unit and years.later_year = measured.return_year and years.age = measured.age
left join (
    select distinct
        aged.unit,
        aged.return_year
    from measured as aged
    where aged.is_whole_year
) as whole on years.unit = whole.unit and years.later_year = whole.return_year
