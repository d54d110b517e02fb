with printed as (
    select
        columns(* exclude (watershed_km2, stream_order))::varchar,
        stream_order,
        'Bocking and Peacock 2004, Appendix A' as source
    from {{ source('bocking_2004', 'appendix_a') }}

    union all

    select
        columns(* exclude (watershed_km2, stream_order))::varchar,
        stream_order,
        'Noble et al. 2014, Appendix Table 1' as source
    from {{ source('noble_2014', 'appendix_1') }}
),

by_limit as (
    {%- for limit in [2, 4, 6, 8] %}
        select
            unit,
            stream,
            stream_order,
            source,
            {{ limit }} as gradient_limit_pct,
            length_{{ limit }}_m as length_m
        from printed
        {{ 'union all' if not loop.last }}
    {%- endfor %}
),

-- A paper's stream under another of its names must not be counted twice.
aliases as (
    select
        unit,
        {{ fishway.folded('spelling') }} as alias,
        min(stream) as printed_name
    from {{ ref('stg_stream_names') }}
    semi join printed using (unit, stream)
    group by all
),

{% for name, rows in [('derived', ref('int_network_lengths')), ('own', source('inputs', 'habitat'))] %}
    {{ name }} as (
        select lengths.* replace (coalesce(printed_name, lengths.stream) as stream)
        from {{ rows }} as lengths
        left join aliases on lengths.unit = aliases.unit and {{ fishway.folded('lengths.stream') }} = alias
    ),
{% endfor %}

from_networks as (
    select
        * exclude (parameter, value),
        'data/stream_segments' as source
    from derived
    where parameter is null
),

beneath as (
    select
        by_limit.* exclude (length_m),
        -- Noble et al. print a dash for no length, and FALSE for a stream that they leave out.
        try_cast(replace(length_m, '-', '0') as double) / 1000 as accessible_km,
        case
            when length_m = 'FALSE' then 'Noble et al. leave out first-order streams.'
            when length_m is null then 'Bocking and Peacock print no length: the stream is above a barrier.'
        end as missing_reason
    from by_limit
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
    from own
    where excluded and accessible_km is null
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
