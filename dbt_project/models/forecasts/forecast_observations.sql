with stacked as (
    select
        stock as series,
        'marine_survival' as variable,
        return_year,
        marine_survival as observed,
        false as is_infilled,
        left_out_reason,
        source
    from {{ ref('marine_survival') }}
    where is_forecast_series

    union all

    select
        unit as series,
        'abundance' as variable,
        return_year,
        abundance as observed,
        is_infilled,
        left_out_reason,
        source
    from {{ ref('abundance') }}

    union all

    select
        series,
        'p_inside' as variable,
        return_year,
        p_inside as observed,
        false as is_infilled,
        left_out_reason,
        source
    from {{ ref('p_inside') }}
)

select * from stacked
where observed is not null
order by variable, series, return_year
