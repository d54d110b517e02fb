with predictions as (
    select * from {{ ref('forecasts') }}
    union all by name
    select * from {{ ref('hindcasts') }}
),

figures as (
    unpivot (
        select
            concat_ws(' ', series, variable, model, return_year) as label,
            columns('^(forecast|q\d\d|a|b)$'),
            fitted_years::double as n
        from predictions
        -- The rest could match nothing, and there may be very many.
        where series || ' ' || variable in (select subject from {{ ref('stg_published') }})
    ) on columns(* exclude (label))
),

periods as (
    select distinct
        right(quantity, 14) as label,
        label[3:6] as first_year,
        label[11:] as last_year
    from {{ ref('stg_published') }}
    where regexp_matches(quantity, '\d{4} to \d{4}$')
)

select label || ' ' || name as quantity, value as computed from figures
union all
select concat_ws(' ', series, variable, model, name), value
from (unpivot (select * replace (n::double as n) from {{ ref('forecast_skill') }}) on rmse, mad, n)
where scored_on = 'all_years'
union all
select concat_ws(' ', stock, name, 'in', return_year), value
from (unpivot {{ ref('marine_survival') }} on marine_survival, exploitation_rate)
union all
select unit || ' marine survival in ' || return_year, marine_survival from {{ ref('survival_index') }}
union all
select distinct unit || ' survival as a share of its reference unit', share_of_reference
from {{ ref('survival_index') }}
union all
select unit || ' mean abundance' || label, avg(abundance)
from {{ ref('abundance') }}
inner join periods on return_year::varchar between first_year and last_year
group by unit, label
union all
-- The paper's means are of the years that indicators measured: wild ones, where a unit has them.
select
    unit || ' mean marine survival' || label,
    coalesce(
        avg(marine_survival) filter (where basis = 'wild_indicators'),
        avg(marine_survival) filter (where basis = 'hatchery_indicators')
    )
from {{ ref('survival_index') }}
inner join periods on return_year::varchar between first_year and last_year
group by unit, label
