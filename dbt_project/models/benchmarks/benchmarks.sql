select
    * exclude (capacity_cv, is_default_prior),
    capacity_cv
from {{ ref('benchmark_sensitivity') }}
where is_default_prior
