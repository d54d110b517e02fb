-- Each verdict, with its chances and with whatever lowers the confidence in it.
with cautions as (
    select
        unit,
        string_agg(caution, ' ' order by caution) as fit_doubts
    from {{ ref('int_fit_cautions') }}
    where lowers_confidence
    group by unit
),

weighed as (
    select
        *,
        basis = 'fitted' and status is not null as has_chances,
        case when has_chances then if(is_tiny, 1, share_red) end as p_red,
        case when has_chances then if(is_small, 0, share_green) end as p_green,
        case when has_chances then greatest(1 - p_red - p_green, 0) end as p_amber,
        case status when 'red' then p_red when 'amber' then p_amber else p_green end as p_status,
        list_distinct(list_filter(
            list_transform(other_curves, lambda other: {
                'curve': other['curve'],
                'colour': {{ fishway.within_limits(
                    fishway.colour_by_benchmarks("other['sgen']", "upper_share_of_smsy * other['smsy']")
                ) }}
            }),
            lambda other: other['colour'] != status
        )) as dissenters
    from {{ ref('int_status_steps') }}
    left join cautions using (unit)
    left join {{ ref('int_status_chances') }} using (unit, return_year)
),

doubted as (
    select
        *,
        case
            when by_benchmarks is null or step = 'tiny' or status is null or basis = 'user' then null
            when
                basis = 'percentile'
                then 'Its benchmarks are percentiles of its own past, not of what it needs.'
            else nullif(concat_ws(
                ' ',
                case
                    when p_status < high_confidence_probability
                        then format('The chance of {} is only {:.0f}%.', status, floor(100 * p_status))
                end,
                nullif(array_to_string(list_transform(
                    list_sort(dissenters),
                    lambda other: format('The {} curve gives {}.', other['curve'], other['colour'])
                ), ' '), ''),
                case
                    when lower_used > upper_used
                        then 'Its lower benchmark is above its upper: the fit shows almost no surplus.'
                end,
                case when is_cyclic or looks_cyclic then 'The fit takes no account of its cycle.' end,
                fit_doubts
            ), '')
        end as doubts
    from weighed
)

select
    unit,
    return_year,
    spawners,
    generation_mean,
    status,
    concat_ws(
        ' ',
        format(finding, absolute_lower_spawners::bigint, absolute_upper_spawners::bigint, long_trend_years),
        case
            when step in ('tiny', 'small_above_lower') and by_benchmarks != status
                then format(
                    'Its benchmarks alone give {}. If it is not a whole conservation unit, set its '
                    || 'abundance_type to population in data/units/.',
                    by_benchmarks
                )
        end,
        case
            when is_cyclic and basis != 'none' and status is not null then 'Judged by its dominant year.'
        end,
        doubts
    ) as reason,
    case
        when doubts is null or usual_confidence != 'high' then usual_confidence
        when p_status < 0.6 or lower_used > upper_used then 'low'
        when p_status < high_confidence_probability and len(dissenters) > 0 then 'low'
        else 'medium'
    end as confidence,
    long_trend_pct,
    change_pct,
    basis as benchmark_source,
    lower_used as lower_benchmark,
    upper_used as upper_benchmark,
    p_red,
    p_amber,
    p_green,
    is_infilled,
    row_number() over (partition by unit order by is_other_line, spawners is null, return_year desc) = 1
        as is_latest,
    compared_spawners,
    coalesce(
        max(return_year) filter (where spawners is not null and not is_other_line) over (partition by unit)
        < greatest(
            max(return_year) over (partition by unit),
            max(return_year) filter (where spawners is not null) over ()
        ) - generation_years,
        false
    ) as is_stale
from doubted
order by unit, return_year
