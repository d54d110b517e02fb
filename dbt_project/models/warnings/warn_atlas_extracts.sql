-- What was made of each unit's extract of the Freshwater Atlas.
with lengths as (
    select
        unit,
        sum(km) as all_km,
        {%- for outcome in ['accessible', 'side_channel', 'lake'] %}
            coalesce(sum(km) filter (where outcome = '{{ outcome }}'), 0) as {{ outcome }}_km,
        {%- endfor %}
    from {{ ref('atlas_lengths') }}
    group by unit
)

select 'atlas_summary' as code, unit as subject, * exclude (unit) from lengths

union all by name

select 'extract_clipped' as code, unit as subject, count(*) as channels, min(stream) as stream
from {{ fishway.result('atlas_network', 'cuts') }}
group by all

union all by name

select
    lengths.unit as subject,
    count(*) filter (where is_barrier) as barriers,
    count(*) filter (where is_barrier and height_m is null) as unmeasured,
    case
        when count(falls.unit) = 0 then 'no_falls'
        when unmeasured > 0 then 'falls_of_no_height'
        else 'falls_stop_fish'
    end as code
from lengths
left join {{ fishway.result('atlas_network', 'falls') }} as falls on lengths.unit = falls.unit
group by lengths.unit
