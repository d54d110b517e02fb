-- Each stream's length under other gradient limits and order rules.
with goal_lengths as (
    select
        *,
        count(*) over (partition by unit) as goal_streams
    from {{ ref('stream_goals') }}
    where method = 'regression'
),

remapped as (
    select
        unit,
        stream,
        'gradient_limit_pct' as parameter,
        gradient_limit_pct as value,
        accessible_km
    from {{ ref('habitat') }}
    where left_out_reason is null

    union all

    select
        unit,
        stream,
        parameter,
        value,
        accessible_km
    from {{ ref('int_network_lengths') }}
    semi join {{ source('settings', 'habitat') }} using (gradient_limit_pct)
    where parameter is not null
),

exact as (
    select
        remapped.*,
        false as is_approximate
    from remapped
    inner join goal_lengths using (unit, stream)
    -- A scenario that lacks a stream would pass for a loss of habitat.
    qualify count(*) over (partition by unit, parameter, value) = goal_streams
),

-- Where only a unit's total is known under a rule, each stream is scaled in proportion.
scaled as (
    select
        goal_lengths.unit,
        goal_lengths.stream,
        totals.parameter,
        totals.value,
        goal_lengths.accessible_km * totals.accessible_km / in_force.accessible_km as accessible_km,
        true as is_approximate
    from goal_lengths
    inner join {{ ref('stg_order_rule_lengths') }} as totals using (unit)
    inner join {{ ref('stg_order_rule_lengths') }} as in_force using (unit, parameter)
    left join {{ ref('stg_units') }} as stated using (unit)
    cross join {{ source('settings', 'network') }} as settings
    where in_force.value = case parameter
        when 'min_stream_order' then coalesce(stated.min_stream_order, settings.min_stream_order)
        else stated.orders_below_mouth
    end
)

select * from exact
union all
select scaled.* from scaled
anti join exact using (unit, parameter, value)
