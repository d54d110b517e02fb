-- Each recommended forecast of a return, past or coming, and whether the unit's benchmarks apply to it.
{% set quantiles = 'q01, q05, q10, q25, forecast, q75, q90, q95, q99' %}
with seasons as (
    select
        series as unit,
        return_year,
        {{ quantiles }},
        note,
        false as is_past
    from {{ ref('forecasts') }}
    where variable = 'abundance' and is_recommended and is_current

    union all by name

    select
        series as unit,
        return_year,
        {{ quantiles }},
        observed,
        true as is_past
    from {{ ref('hindcasts') }}
    where variable = 'abundance' and was_recommended and is_scored
)

select
    seasons.*,
    coalesce(return_year % rules.generation_years != rules.main_line, false) as is_off_line,
    rules.is_cyclic,
    -- A pink unit's benchmarks are of its main line.
    unit in (select known.unit from {{ ref('int_harvest_benchmarks') }} as known)
    and (rules.has_two_lines and is_off_line) is not true as has_benchmarks
from seasons
left join {{ ref('int_unit_rules') }} as rules using (unit)
where q01 is not null
