-- How each unit's years are read: its own choices where it states them, or else its species'.
with lines as (
    select
        unit,
        return_year % units.generation_years as line,
        count(*) as years,
        sum(value) as spawners,
        median(ln(value + 1)) as usual_log
    from {{ fishway.settled('unit', 'live') }}
    inner join {{ ref('units') }} as units using (unit)
    where quantity = 'natural_spawners'
    group by all
),

ranked as (
    select
        *,
        row_number() over (partition by unit order by spawners desc, line) = 1 as is_largest,
        arg_max(usual_log, (spawners, -line)) over (partition by unit) - usual_log as log_below_largest
    from lines
),

cycles as (
    select
        unit,
        max(line) filter (where is_largest) as largest_line,
        count(*) filter (where spawners > 0) as lines_with_fish,
        -- Over three cycles or more, one line is usually five times the others. One weak line is no cycle.
        max(years) filter (where is_largest) >= 3
        and avg(log_below_largest) filter (where not is_largest) > ln(5)
        and avg((log_below_largest > ln(5))::integer) filter (where not is_largest) > 0.5
            as has_dominant_line
    from ranked
    group by unit
),

-- Units with an abundance that is not made from their spawners.
counted_apart as (
    select unit from {{ fishway.settled('unit', 'live') }}
    group by unit
    having bool_or(quantity = 'spawners') and bool_or(basis in ('direct', 'returns_by_age'))
),

with_their_groups as (
    select unit from counted_apart
    union
    select unit_group as unit from {{ ref('unit_groups') }}
    semi join counted_apart using (unit)
)

select
    unit,
    units.generation_years,
    counting.has_two_lines,
    coalesce(stated.dominant_year % units.generation_years, cycles.largest_line) as main_line,
    cycles.lines_with_fish,
    stated.cyclic is null and not species.has_two_lines and cycles.has_dominant_line is true as looks_cyclic,
    looks_cyclic or (stated.cyclic is true and not species.has_two_lines) as is_cyclic,
    kinds.basis_of_type = 'assumed' as is_assumed_whole,
    coalesce(stated.smoothed_trends, species.smoothed_trends, 'neither') as smoothed_trends,
    3 * units.generation_years + coalesce(stated.extra_change_years, species.extra_change_years, 0)
        as change_years,
    units.abundance_type = 'index' and unit in (select own.unit from with_their_groups as own)
        as has_two_scales,
    stated.benchmark_method
from {{ ref('units') }} as units
inner join {{ ref('stg_species') }} as species using (species)
left join {{ ref('stg_units') }} as stated using (unit)
inner join {{ ref('int_abundance_types') }} as kinds using (unit)
inner join {{ ref('int_count_rules') }} as counting using (unit)
left join cycles using (unit)
