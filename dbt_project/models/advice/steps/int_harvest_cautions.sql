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

weak_members as (
    select
        links.unit_group as unit,
        count(*) as red_members
    from {{ ref('unit_groups') }} as links
    inner join {{ ref('status') }} as latest using (unit)
    inner join {{ ref('units') }} as units using (unit)
    where latest.is_latest and latest.status = 'red' and not units.is_group
    group by links.unit_group
),

capped_members as (
    select
        links.unit_group as unit,
        count(*) as members_over_cap,
        first(links.unit order by tiers.max_exploitation_rate, links.unit) as capped_unit
    from {{ ref('unit_groups') }} as links
    inner join {{ ref('harvest_tiers') }} as tiers on links.unit = tiers.unit and tiers.is_in_force
    inner join {{ ref('int_harvest_seasons') }} as seasons
        on links.unit = seasons.unit and not seasons.is_past
    inner join {{ ref('int_harvest_limits') }} as whole on links.unit_group = whole.unit
    where
        whole.exploitation_rate > tiers.max_exploitation_rate
        or seasons.forecast * (1 - whole.exploitation_rate) < tiers.escapement_goal
    group by links.unit_group
),

facts as (
    select
        limits.*,
        limits.exploitation_rate > 0 as is_open,
        limits.forecast * (1 - limits.exploitation_rate) as spawners_left,
        seasons.is_cyclic and seasons.is_off_line as is_off_cycle,
        units.abundance_type,
        latest.status,
        latest.benchmark_source,
        latest.generation_mean / nullif(latest.upper_benchmark, 0) as times_upper,
        fished.hardest_fished,
        lower_tiers.p_lower_tier,
        together.members_over_tolerance,
        together.weakest_unit,
        together.members - together.members_assessed as members_unassessed,
        weak_members.red_members,
        capped_members.* exclude (unit)
    from {{ ref('int_harvest_limits') }} as limits
    inner join {{ ref('int_harvest_seasons') }} as seasons using (unit)
    inner join {{ ref('units') }} as units using (unit)
    left join fished using (unit)
    left join lower_tiers using (unit)
    left join weak_members using (unit)
    left join capped_members using (unit)
    left join {{ ref('status') }} as latest on limits.unit = latest.unit and latest.is_latest
    left join {{ ref('group_harvest_options') }} as together
        on limits.unit = together.unit_group and limits.exploitation_rate = together.exploitation_rate
    where not seasons.is_past
)

select
    *,
    [
        case when p_below_unfished > risk_tolerance then 'at_risk_unfished' end,
        case when is_open and status = 'red' then 'red_not_heeded' end,
        case
            when is_open and abundance_type = 'absolute' and spawners_left < absolute_lower_spawners
                then 'leaves_too_few'
        end,
        case when exploitation_rate > hardest_fished + 0.1 then 'rate_untried' end,
        case when benchmark_source = 'fitted' and times_upper > 5 then 'far_above_benchmarks' end,
        case when p_lower_tier > risk_tolerance then 'lower_tier_likely' end,
        case when umsy is null then 'no_umsy' when recent_umsy is null then 'no_recent_umsy' end,
        case when benchmark_source = 'percentile' then 'percentile_benchmarks' end,
        case when is_off_cycle then 'off_cycle' end,
        case when abundance_type = 'index' then 'catch_of_an_index' end,
        case when members_over_tolerance > 0 then 'members_at_risk' end,
        case when is_open and members_over_cap > 0 then 'members_over_cap' end,
        case when is_open and red_members > 0 then 'members_red' end,
        case when is_open and members_unassessed > 0 then 'members_unassessed' end
    ] as codes
from facts
cross join {{ source('settings', 'harvest') }}
cross join {{ source('settings', 'status') }}
