-- The year after the last observed. Salinity and jacks can speak of a season before any is.
with candidates as (
    select
        series,
        variable,
        return_year + 1 as return_year,
        true as is_preferred
    from {{ ref('forecast_observations') }}
    where left_out_reason is null

    union all

    select
        series,
        variable,
        return_year,
        model = 'salinity' as is_preferred
    from {{ ref('predictor_values') }}
    where model in ('salinity', 'sibling')
)

select
    series,
    variable,
    coalesce(max(return_year) filter (where is_preferred), max(return_year)) as return_year
from candidates
group by series, variable
