with metrics as (
    select
        metrics.*,
        used.* exclude (unit),
        settings.*
    from {{ ref('int_status_metrics') }} as metrics
    inner join {{ ref('int_status_benchmarks') }} as used using (unit)
    cross join {{ source('settings', 'status') }} as settings
),

-- The same rule for each posterior draw.
colours as (
    select
        unit,
        return_year,
        {{ fishway.status_by_benchmarks('sgen', 'upper_share_of_smsy * smsy') }} as colour
    from metrics
    inner join {{ fishway.result('unit_benchmark_draws', 'default_draws') }} using (unit)
    where benchmark_source = 'fitted' and generation_mean is not null
),

probabilities as (
    select
        unit,
        return_year,
        {%- for colour in ['red', 'amber', 'green'] %}
            avg((colour = '{{ colour }}')::integer) as p_{{ colour }},
        {%- endfor %}
    from colours
    group by unit, return_year
),

judged as (
    select
        *,
        is_absolute and generation_mean < absolute_upper_spawners as is_small,
        {{ fishway.status_by_benchmarks('lower_benchmark', 'upper_benchmark') }} as by_benchmarks,
        -- Status, confidence and reason.
        case
            when is_mixed_species
                then [null, null, 'Its units differ in species.']
            when generation_mean is null
                then [null, null, 'A year of the last generation has no count.']
            when is_absolute and generation_mean < absolute_lower_spawners
                then ['red', 'high', format('Fewer than {:,} spawners.', absolute_lower_spawners::bigint)]
            when p_not_viable > 0.5
                then ['red', 'low', 'In most draws of its fit, the unit cannot replace itself.']
            when benchmark_source != 'none'
                then
                    [by_benchmarks, 'high', case
                        when by_benchmarks = 'red' then 'Below the lower benchmark.'
                        when by_benchmarks = 'green' then 'Clear of the upper benchmark.'
                        when
                            is_small
                            then
                                format(
                                    'Above the lower benchmark, but fewer than {:,} spawners.',
                                    absolute_upper_spawners::bigint
                                )
                        else 'Above the lower benchmark, but not clear of the upper.'
                    end]
            when long_trend_pct is null
                then
                    [
                        null,
                        null,
                        format('No benchmarks, and fewer than {} years for a trend.', long_trend_years)
                    ]
            when long_trend_pct < red_long_trend_pct
                then ['red', 'medium', 'Well below its long-term mean.']
            when is_small
                then
                    [
                        'amber',
                        'medium',
                        format(
                            'No long decline, but fewer than {:,} spawners.', absolute_upper_spawners::bigint
                        )
                    ]
            when change_pct < red_change_pct
                then ['red', 'medium', 'A steep decline over three generations.']
            when long_trend_pct >= green_long_trend_pct
                then ['green', 'low', 'Far above its long-term mean.']
            else ['amber', 'low', 'Neither far below nor far above its long-term mean.']
        end as verdict
    from metrics
)

select
    unit,
    return_year,
    spawners,
    generation_mean,
    verdict[1] as status,
    verdict[3] as reason,
    verdict[2] as confidence,
    long_trend_pct,
    change_pct,
    benchmark_source,
    lower_benchmark,
    upper_benchmark,
    p_red,
    p_amber,
    p_green,
    is_infilled,
    row_number() over (partition by unit order by spawners is null, return_year desc) = 1 as is_latest
from judged
left join probabilities using (unit, return_year)
order by unit, return_year
