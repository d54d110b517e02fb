-- What weakens a unit's status, or its harvest advice.
select 'stale_status' as code, unit as subject, return_year from {{ ref('status') }}
where is_latest and is_stale

union all by name

select
    unnest([
        case when looks_cyclic then 'taken_as_cyclic' end,
        case when has_two_lines and lines_with_fish = 2 then 'two_pink_lines' end,
        case when has_two_scales then 'no_advice_on_two_scales' end
    ]) as code,
    unit as subject,
    if(main_line = 1, 'odd', 'even') as line
from {{ ref('int_unit_rules') }}

union all by name

select 'sgen_beyond_record' as code, unit as subject, sgen from {{ ref('int_status_benchmarks') }}
where is_beyond_record

union all by name

select 'whole_units_assumed' as code, 'data/' as subject, list(unit order by unit) as names
from {{ ref('status') }}
where is_latest and is_red_by_assumption
having count(*) > 0

union all by name

select 'tier_limits_nothing' as code, unit as subject from {{ ref('int_cap_tiers') }}
where max_exploitation_rate is null and escapement_goal is null
