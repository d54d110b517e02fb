select * from {{ ref('int_measured_abundance') }}

union all by name

select
    unit,
    return_year,
    estimated_abundance as abundance,
    'hatchery_returns' as basis,
    false as is_infilled,
    estimates.source
from {{ ref('hatchery_abundance') }} as estimates
anti join {{ ref('int_measured_abundance') }} using (unit, return_year)
where is_pooled and estimated_abundance is not null
order by unit, return_year
