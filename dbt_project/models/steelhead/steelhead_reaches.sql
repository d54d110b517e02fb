-- Tautz et al. 1992, equations 1 to 3.
select
    stock,
    reach,
    stream,
    stream_order,
    length_km,
    lower_catchment_km2,
    upper_catchment_km2,
    water_yield,
    low_flow_pct,
    ((sqrt(lower_catchment_km2) + sqrt(upper_catchment_km2)) / 2) ^ 2 * water_yield / 100
        as mean_discharge_m3_s,
    width_coefficient * mean_discharge_m3_s ^ width_exponent as width_m,
    case
        when width_m + low_flow_pct is not null
            -- The regression passes 100% in the smallest, driest streams.
            then least(100, greatest(0, 10 ^ (
                usable_width_intercept
                + usable_width_discharge_slope * log10(mean_discharge_m3_s + 1)
                + usable_width_low_flow_slope * log10(low_flow_pct + 1)
            ) - 1))
    end as usable_width_pct,
    1000 * length_km * width_m as total_area_m2,
    total_area_m2 * usable_width_pct / 100 as usable_area_m2,
    exclusion_reason as left_out_reason,
    source,
    correction
from {{ ref('stg_steelhead_reaches') }}
cross join {{ source('settings', 'steelhead') }}
order by stock, try_cast(reach as integer), reach
