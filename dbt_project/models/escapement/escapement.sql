with figures as (
    select * from {{ fishway.settled('unit', 'figures') }}
),

rates as (
    select
        unit,
        return_year,
        max(value) filter (where quantity = 'exploitation_rate') as exploitation_rate,
        max(value) filter (where quantity = 'marine_survival') as marine_survival,
        bool_or(basis = 'escapement') as has_own_rate
    from figures
    where quantity in ('exploitation_rate', 'marine_survival')
    group by unit, return_year
),

origins as (
    select
        unit,
        return_year,
        max(value) filter (where quantity = 'hatchery_share') as share,
        max(survey_coverage) filter (where quantity = 'hatchery_share') as share_measured,
        max(value) filter (where quantity = 'natural_spawners') as natural_spawners
    from figures
    group by unit, return_year
),

caught_and_escaped as (
    select
        unit,
        return_year,
        value as whole_return
    from figures
    where quantity = 'abundance' and basis in ('escapement', 'members')
)

select
    unit,
    return_year,
    value as spawners,
    exploitation_rate,
    case
        -- Where none escaped, no rate can give the catch, which is the whole return.
        when natural_spawners = 0 and whole_return > 0 then whole_return
        else natural_spawners * exploitation_rate / nullif(1 - exploitation_rate, 0)
    end as catch,
    marine_survival,
    survey_coverage,
    coalesce(spawners is not null and survey_coverage < 1, false) as is_infilled,
    exclusion_reason as left_out_reason,
    coalesce(source, message('sum_of_units')) as source,
    spawners * coalesce(survey_coverage, 1) as counted_spawners,
    case when spawners is not null then share end as hatchery_share,
    natural_spawners,
    coalesce(spawners is not null and share_measured < 0.9, false) as is_share_filled
from figures
left join rates using (unit, return_year)
left join origins using (unit, return_year)
left join caught_and_escaped using (unit, return_year)
-- An exclusion that matches nothing makes no row.
where quantity = 'spawners' and (value is not null or exclusion_reason is null or has_own_rate)
order by unit, return_year
