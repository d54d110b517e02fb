with given as (
    select
        *,
        stream as spelling
    from {{ source('inputs', 'habitat') }}
),

respelt as (
    {{ fishway.respelt('given') }}
),

-- One length may be given under two spellings.
own as (
    select * exclude (spelling) from respelt
    qualify row_number() over (
        partition by unit, stream, gradient_limit_pct
        order by accessible_km is null, spelling != stream, spelling
    ) = 1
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

merged as (
    {{ fishway.revised('beneath', 'habitat', 'unit, stream, gradient_limit_pct', 'own') }}
),

-- An exclusion with no length of its own is of the stream, at every limit.
excluded_streams as (
    select
        unit,
        stream,
        min(exclusion_reason) as stream_reason
    from respelt
    where
        excluded and (accessible_km is null or (file, "row") in (
            -- The reader merged it into the length at the default limit.
            select (merged_rows.into_file, merged_rows.into_row)
            from {{ source('reading', 'absorbed_rows') }} as merged_rows
            where merged_rows.is_blank and not merged_rows.adds_nothing
        ))
    group by unit, stream
)

select
    {{ fishway.stream_id('unit', 'stream') }} as stream_id,
    unit,
    stream,
    merged.gradient_limit_pct,
    merged.gradient_limit_pct = settings.gradient_limit_pct as is_goal_limit,
    stream_order,
    accessible_km,
    case
        when excluded then exclusion_reason
        when stream_reason is not null then stream_reason
        when accessible_km is null then coalesce(missing_reason, 'The length is missing.')
    end as left_out_reason,
    source
from merged
left join excluded_streams using (unit, stream)
cross join {{ source('settings', 'habitat') }} as settings
order by unit, stream, merged.gradient_limit_pct
