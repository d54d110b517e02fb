-- The report also runs this on a file from an earlier release, so it reads only marts and calls no macro.
with latest as (
    select
        years.*,
        -- A pink unit is two stocks, of odd years and of even ones.
        lag(status) over (partition by unit, if(species = 'pink', return_year % 2, 0) order by return_year)
            as status_before
    from {{ ref('status') }} as years
    inner join {{ ref('units') }} using (unit)
    where status is not null or is_latest
    qualify is_latest
),

coming as (
    select * from {{ ref('forecasts') }}
    where variable = 'abundance' and is_recommended
),

fitted as (
    select
        unit,
        any_value(curve) as curve,
        max(q50) filter (where benchmark = 'sgen') as sgen,
        max(q50) filter (where benchmark = 'smsy') as smsy,
        max(q50) filter (where benchmark = 'umsy') as umsy
    from {{ ref('benchmarks') }}
    where is_default and is_converged
    group by unit
)

select
    units.unit,
    units.species,
    units.is_group,
    latest.return_year as status_year,
    latest.status,
    latest.status_before,
    latest.confidence,
    latest.reason,
    latest.generation_mean,
    coalesce(latest.compared_spawners, latest.generation_mean) as compared_spawners,
    latest.benchmark_source,
    latest.lower_benchmark,
    latest.upper_benchmark,
    latest.change_pct,
    latest.long_trend_pct,
    coming.return_year as forecast_year,
    coming.forecast,
    coming.q05,
    coming.q95,
    coming.model,
    coming.is_current,
    coming.note as forecast_note,
    advice.exploitation_rate as advised_rate,
    advice.catch,
    advice.limited_by,
    advice.p_below_lower,
    advice.p_above_upper,
    advice.note as advice_note,
    fitted.curve,
    fitted.sgen,
    fitted.smsy,
    fitted.umsy,
    advice.recent_umsy,
    coalesce(latest.is_stale, not coming.is_current, false) as is_stale,
    counts.hatchery_share,
    latest.decided_by,
    coalesce(latest.is_red_by_assumption, false) as is_red_by_assumption
from {{ ref('units') }} as units
left join latest using (unit)
left join fitted using (unit)
left join
    {{ ref('escapement') }} as counts
    on units.unit = counts.unit and latest.return_year = counts.return_year
left join {{ ref('harvest_advice') }} as advice using (unit)
left join coming on units.unit = coming.series
where latest.return_year is not null or coming.return_year is not null or fitted.curve is not null
order by list_position(['red', 'amber', 'green'], latest.status) nulls last, advised_rate, units.unit
