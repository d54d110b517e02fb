-- The Wild Salmon Policy's rapid status: the step of its rule that decides each year, and the verdict.
with years as (
    select
        metrics.*,
        used.p_not_viable,
        used.other_curves,
        -- Benchmarks are of a pink unit's main line.
        if(is_other_line or used.is_beyond_record, 'none', used.benchmark_source) as basis,
        if(basis = 'none', null, used.lower_benchmark) as lower_used,
        if(basis = 'none', null, used.upper_benchmark) as upper_used,
        used.is_beyond_record and not is_other_line as is_beyond_record,
        used.sgen,
        units.is_mixed_species,
        units.is_bin,
        rules.is_cyclic,
        rules.is_assumed_whole,
        units.abundance_type = 'absolute' and generation_mean < absolute_lower_spawners as is_tiny,
        units.abundance_type = 'absolute' and generation_mean < absolute_upper_spawners as is_small,
        settings.*
    from {{ ref('int_status_metrics') }} as metrics
    inner join {{ ref('int_status_benchmarks') }} as used using (unit)
    inner join {{ ref('int_unit_rules') }} as rules using (unit)
    inner join {{ ref('units') }} as units using (unit)
    cross join {{ source('settings', 'status') }} as settings
),

decided as (
    select
        *,
        case when basis != 'none' then {{ fishway.colour_by_benchmarks('lower_used', 'upper_used') }} end
            as by_benchmarks,
        case
            when basis = 'fitted' and p_not_viable > 0.5 then 'not_viable'
            when by_benchmarks = 'red' then 'below_lower'
            when by_benchmarks = 'green' then 'above_upper'
            when by_benchmarks = 'amber' then 'between'
            when long_trend_pct is null then 'too_short'
            when long_trend_pct < red_long_trend_pct then 'long_decline'
            when change_pct < red_change_pct then 'steep_decline'
            when long_trend_pct >= green_long_trend_pct then 'long_rise'
            else 'steady'
        end as step_without_limits,
        case
            when is_mixed_species then 'mixed_species'
            when is_bin and basis != 'user' then 'bin'
            when is_empty_line then 'empty_line'
            when generation_mean is null then 'gap'
            when has_no_fish then 'no_fish'
            when is_tiny then 'tiny'
            when is_small and step_without_limits in ('above_upper', 'between') then 'small_above_lower'
            when is_small and step_without_limits in ('steep_decline', 'long_rise', 'steady') then 'small'
            else step_without_limits
        end as step
    from years
),

-- Each step is a code in the catalogue of messages.
verdicts (step, status, usual_confidence) as (
    values
    ('mixed_species', null, null),
    ('bin', null, null),
    ('empty_line', null, null),
    ('gap', null, null),
    ('no_fish', 'red', 'high'),
    ('tiny', 'red', 'high'),
    ('not_viable', 'red', 'low'),
    ('below_lower', 'red', 'high'),
    ('small_above_lower', 'amber', 'high'),
    ('above_upper', 'green', 'high'),
    ('between', 'amber', 'high'),
    ('too_short', null, null),
    ('long_decline', 'red', 'medium'),
    ('small', 'amber', 'medium'),
    ('steep_decline', 'red', 'medium'),
    ('long_rise', 'green', 'low'),
    ('steady', 'amber', 'low')
)

select
    decided.*,
    verdicts.status,
    verdicts.usual_confidence,
    is_assumed_whole and decided.step = 'tiny' and coalesce(without_limits.status, '') != 'red'
        as is_red_by_assumption
from decided
inner join verdicts on decided.step = verdicts.step
inner join verdicts as without_limits on decided.step_without_limits = without_limits.step
