-- Survival that a user might expect to be used, and that is not.
select 'published_rates_dropped' as code, stock as subject, count(*) as years
from {{ ref('marine_survival') }}
anti join {{ ref('stg_printed_cwt_returns') }} using (stock)
where marine_survival is not null and not is_forecast_series
group by all

union all by name

select
    case
        when own.species != other.species then 'reference_of_another_species'
        when other.unit not in (
            select indices.unit from {{ ref('survival_index') }} as indices
            where indices.marine_survival is not null
        ) then 'reference_has_no_index'
    end as code,
    stated.unit as subject,
    stated.reference_unit
from {{ source('inputs', 'units') }} as stated
inner join {{ ref('units') }} as own using (unit)
inner join {{ ref('units') }} as other on stated.reference_unit = other.unit
