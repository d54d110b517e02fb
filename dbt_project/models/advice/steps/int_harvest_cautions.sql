-- What to know of each advised rate, beyond what is said of its forecast and its fit.
with fished as (
    select
        unit,
        max(exploitation_rate) as hardest_fished
    from (
        select * from {{ ref('int_past_harvests') }}
        qualify row_number() over (partition by unit order by return_year desc) <= 10
    )
    group by unit
),

lower_tiers as (
    select
        unit,
        sum(probability order by from_abundance) as p_lower_tier
    from {{ ref('harvest_tiers') }}
    inner join {{ ref('int_harvest_limits') }} using (unit)
    where to_abundance <= forecast
    group by unit
),

facts as (
    select
        limits.*,
        limits.exploitation_rate > 0 as is_open,
        limits.forecast * (1 - limits.exploitation_rate) as spawners_left,
        seasons.is_cyclic and seasons.is_off_line as is_off_cycle,
        units.abundance_type,
        latest.status,
        latest.is_stale as is_latest_stale,
        used.benchmark_source,
        used.is_beyond_record,
        used.lower_benchmark,
        latest.compared_spawners / nullif(used.upper_benchmark, 0) as times_upper,
        fished.hardest_fished,
        lower_tiers.p_lower_tier,
        together.members_over_tolerance,
        together.weakest_unit,
        together.members - together.members_assessed as members_unassessed
    from {{ ref('int_harvest_limits') }} as limits
    inner join {{ ref('int_harvest_seasons') }} as seasons using (unit)
    inner join {{ ref('units') }} as units using (unit)
    left join fished using (unit)
    left join lower_tiers using (unit)
    inner join {{ ref('int_status_benchmarks') }} as used using (unit)
    left join {{ ref('status') }} as latest on limits.unit = latest.unit and latest.is_latest
    left join {{ ref('group_harvest_options') }} as together
        on limits.unit = together.unit_group and limits.exploitation_rate = together.exploitation_rate
    where not seasons.is_past
)

select
    *,
    [
        case when p_below_unfished > risk_tolerance then 'at_risk_unfished' end,
        case when is_latest_stale then 'advice_on_stale_status' end,
        case when limited_by = 'red_status' and status is null then 'last_status_was_red' end,
        case when limited_by = 'member_cap' then 'held_by_a_member' end,
        case
            when
                is_open
                and red_rate is null
                and floor_rate is null
                and abundance_type = 'absolute'
                and spawners_left < absolute_lower_spawners
                then 'leaves_too_few'
        end,
        case when exploitation_rate > hardest_fished + 0.1 then 'rate_untried' end,
        case when benchmark_source = 'fitted' and times_upper > 5 then 'far_above_benchmarks' end,
        case when p_lower_tier > risk_tolerance then 'lower_tier_likely' end,
        case when umsy is null then 'no_umsy' when recent_umsy is null then 'no_recent_umsy' end,
        case
            when is_beyond_record then 'advice_above_percentile'
            when benchmark_source = 'percentile' then 'percentile_benchmarks'
        end,
        case when is_off_cycle then 'off_cycle' end,
        case when abundance_type = 'index' then 'catch_of_an_index' end,
        case when members_over_tolerance > 0 then 'members_at_risk' end,
        case when is_open and members_unassessed > 0 then 'members_unassessed' end
    ] as codes
from facts
cross join {{ source('settings', 'harvest') }}
cross join {{ source('settings', 'status') }}
