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
        accessible_km,
        is_users as is_own
    from {{ ref('int_habitat') }}
    where reason is null

    union all

    select
        unit,
        stream,
        parameter,
        value,
        accessible_km,
        false as is_own
    from {{ ref('int_network_lengths') }}
    semi join {{ source('settings', 'habitat') }} using (gradient_limit_pct)
    where parameter is not null
),

revised as (
    select
        unit,
        stream,
        accessible_km
    from {{ ref('int_habitat') }}
    where is_goal_limit and is_users
),

-- Where a user has replaced a length, the old one's variants no longer apply. The stream is held as it is.
exact as (
    select
        unit,
        stream,
        parameter,
        value,
        coalesce(case when not is_own then revised.accessible_km end, remapped.accessible_km)
            as accessible_km,
        revised.accessible_km is not null and not is_own as is_approximate
    from remapped
    inner join goal_lengths using (unit, stream)
    left join revised using (unit, stream)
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
