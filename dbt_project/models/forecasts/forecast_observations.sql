select
    series,
    variable,
    return_year,
    observed,
    is_infilled,
    left_out_reason,
    case
        when assumed_rate is null then source
        else message('spawners_at_assumed_rate', struct_pack(assumed_rate))
    end as source
from {{ ref('int_forecast_observations') }}
order by variable, series, return_year
