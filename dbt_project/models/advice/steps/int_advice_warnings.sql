select
    'status' as topic,
    unit as subject,
    format(
        'Its status is stale: its last count is of {}, over a generation before the latest data.', return_year
    ) as warning
from {{ ref('status') }}
where is_latest and is_stale

union all

select
    'benchmarks',
    unit,
    format(
        'Its lower benchmark, {:,.0f}, is above its upper, {:,.0f}: the fit shows almost no surplus.',
        lower_benchmark, upper_benchmark
    )
from {{ ref('int_status_benchmarks') }}
where lower_benchmark > upper_benchmark

union all

select
    'status',
    unit,
    case
        when looks_cyclic
            then
                'One year of its cycle far outnumbers the rest, but status takes the generation mean. '
                || 'If it is cyclic, say so with `cyclic` in data/units/, to judge its dominant year.'
        else format(
            'It has fish in both odd and even years, which are two stocks. Its fit and latest status '
            || 'are of the {} line. Give each line a unit of its own to assess both.',
            if(main_line = 1, 'odd', 'even')
        )
    end
from {{ ref('int_unit_rules') }}
where looks_cyclic or (has_two_lines and lines_with_fish = 2)

union all

select
    'status',
    unit,
    'It has no percentile benchmarks: they need percentile_years of counts, three quarters with fish.'
from {{ ref('int_unit_rules') }}
inner join {{ ref('int_status_benchmarks') }} using (unit)
where benchmark_method = 'percentile' and benchmark_source in ('fitted', 'none')

union all

select
    'harvest',
    unit,
    'A tier of its caps has neither a rate nor a goal, and so limits nothing. Was a header not recognised?'
from {{ ref('int_cap_tiers') }}
where max_exploitation_rate is null and escapement_goal is null

union all

select
    'harvest',
    unit,
    'It has no harvest advice: its spawners are an index, and its abundance is given apart. Give '
    || 'exploitation rates instead, or if the two are on one scale set its abundance_type to population.'
from {{ ref('int_unit_rules') }}
where has_two_scales
