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
)

select
    * exclude (length_m),
    -- Noble et al. print a dash for no length, and FALSE for a stream that they leave out.
    try_cast(replace(length_m, '-', '0') as double) / 1000 as accessible_km,
    case
        when length_m = 'FALSE' then 'first_order_stream'
        when length_m is null then 'above_a_barrier'
    end as why_not_printed
from by_limit
