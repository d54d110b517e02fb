with known as (
    select * from {{ ref('abundance') }}
    where left_out_reason is null
),

counts as (
    select * from {{ ref('escapement') }}
    where spawners is not null and left_out_reason is null
),

recent_rates as (
    select
        unit,
        coalesce(counts.exploitation_rate, greatest(1 - natural_spawners / abundance, 0)) as rate
    from counts
    inner join known using (unit, return_year)
    cross join {{ source('settings', 'forecast') }}
    where abundance > 0
    qualify row_number() over (partition by unit order by return_year desc) <= assumed_rate_years
),

-- Exploitation is often known years after the spawners are.
assumed as (
    select
        unit,
        return_year,
        natural_spawners / (1 - rates.rate) as abundance,
        rates.rate as assumed_rate
    from counts
    inner join (
        select
            unit,
            avg(rate) as rate
        from recent_rates
        group by unit
    ) as rates using (unit)
    anti join {{ ref('abundance') }} using (unit, return_year)
    where rates.rate < 1 and return_year > (
        select max(known.return_year) from known
        where known.unit = counts.unit
    )
),

stacked as (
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

    union all by name

    select
        unit as series,
        'abundance' as variable,
        return_year,
        abundance as observed,
        is_infilled or basis = 'hatchery_returns' as is_infilled,
        left_out_reason,
        source
    from {{ ref('abundance') }}

    union all by name

    select
        unit as series,
        'abundance' as variable,
        return_year,
        abundance as observed,
        true as is_infilled,
        assumed_rate
    from assumed

    union all by name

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
