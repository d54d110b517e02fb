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
        coalesce(ages.importance, 1) as importance
    from {{ ref('units') }} as units
    left join ages using (unit)
),

years as (
    select
        *,
        parents.return_year + ages.age as later_year
    from (
        select
            unit,
            return_year
        from {{ ref('int_unit_values') }}
        where quantity = 'spawners'
    ) as parents
    inner join of_every_unit as ages using (unit)
)

select
    years.unit,
    years.return_year as brood_year,
    years.age,
    years.proportion,
    years.importance,
    case
        when whole.unit is not null then coalesce(measured.share, 0) * totals.value
        else coalesce(measured.returns, years.proportion * totals.value)
    end as adults,
    coalesce(totals.survey_coverage < 1, false) as is_infilled
from years
left join {{ ref('int_unit_values') }} as totals
    on
        years.unit = totals.unit and years.later_year = totals.return_year
        and totals.quantity = 'abundance' and totals.left_out_reason is null
left join measured
    on years.unit = measured.unit and years.later_year = measured.return_year and years.age = measured.age
left join (
    select distinct
        aged.unit,
        aged.return_year
    from measured as aged
    where aged.is_whole_year
) as whole on years.unit = whole.unit and years.later_year = whole.return_year
