-- Each verdict, with its chances and with whatever lowers the confidence in it.
with fit_doubts as (
    select
        unit,
        array_to_string(list_sort(list(message(code, facts))), ' ') as doubts_of_fit
    from {{ ref('int_fit_cautions') }}
    group by unit
),

worded as (
    select
        *,
        concat_ws(
            ' ',
            message(step, struct_pack(absolute_lower_spawners, absolute_upper_spawners, long_trend_years)),
            case
                when is_red_by_assumption then message('red_by_assumption')
                when is_assumed_whole and step = 'small_above_lower' and by_benchmarks = 'green'
                    then message('amber_by_assumption')
            end,
            case
                when
                    is_beyond_record and generation_mean is not null
                    then message('sgen_beyond_record', struct_pack(sgen))
            end,
            case
                when is_cyclic and basis != 'none' and status is not null
                    then message('judged_by_dominant_year')
            end,
            case when is_by_percentiles then message('percentile_benchmarks') end,
            case
                when is_uncertain
                    then
                        message(
                            'colour_uncertain', { 'status': status, 'whole_percent': floor(100 * p_status) }
                        )
            end,
            array_to_string(
                list_transform(dissenters, lambda one: message('other_curve_disagrees', one)), ' '
            ),
            case when rests_on_filled_share then message('status_on_filled_share') end,
            case when has_no_surplus then message('no_surplus') end,
            case when has_unfitted_cycle then message('cycle_not_fitted') end,
            case when has_doubted_fit then doubts_of_fit end
        ) as reason
    from {{ ref('int_status_doubts') }}
    left join fit_doubts using (unit)
)

select
    unit,
    return_year,
    spawners,
    generation_mean,
    status,
    reason,
    case
        when usual_confidence is null then null
        when usual_confidence != 'high' or not is_doubted then usual_confidence
        when has_no_surplus or p_status < 0.6 then 'low'
        when is_uncertain and dissenters is not null then 'low'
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
    is_latest,
    compared_spawners,
    is_stale,
    step as decided_by,
    is_red_by_assumption
from worded
order by unit, return_year
