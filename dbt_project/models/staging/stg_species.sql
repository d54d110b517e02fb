with merged as (
    {{ fishway.revised(source('defaults', 'species'), 'species', 'species') }}
)

select
    *,
    coalesce(return_age <= generation_years, true) as has_one_adult_age
from merged
