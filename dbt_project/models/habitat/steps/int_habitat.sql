-- Each stream's length at each gradient limit: the user's, over a network's, over a paper's.
with own as (
    select * exclude (reason) from {{ ref('int_own_habitat') }}
    where reason is null
),

from_networks as (
    select * exclude (parameter, value)
    from {{ ref('int_network_lengths') }}
    where parameter is null
),

beneath as (
    select printed.* from {{ ref('stg_printed_habitat') }} as printed
    anti join from_networks using (unit, stream)
    union all by name
    select * from from_networks
),

-- An exclusion with no length of its own is of the stream, at every limit.
excluded_streams as (
    select
        unit,
        stream,
        min(exclusion_reason) as stream_excluded_for
    from {{ ref('int_own_habitat') }}
    where has_bare_exclusion
    group by unit, stream
),

merged as (
    select * replace (coalesce(exclusion_reason, stream_excluded_for) as exclusion_reason)
    from ({{ fishway.revised('beneath', 'own', 'unit, stream, gradient_limit_pct') }})
    left join excluded_streams using (unit, stream)
)

select
    {{ fishway.stream_id('unit', 'stream') }} as stream_id,
    merged.*,
    merged.gradient_limit_pct = settings.gradient_limit_pct as is_goal_limit,
    case
        when exclusion_reason is not null then 'excluded'
        when accessible_km is null then coalesce(why_not_printed, 'length_missing')
    end as reason
from merged
cross join {{ source('settings', 'habitat') }} as settings
order by unit, stream, merged.gradient_limit_pct
