with merged as (
    {{ fishway.revised(source('defaults', 'species'), source('inputs', 'species'), 'species') }}
)

select
    *,
    coalesce(return_age <= generation_years, true) as has_one_adult_age,
    -- Odd and even years never interbreed.
    has_one_adult_age and generation_years = 2 as has_two_lines
from merged
