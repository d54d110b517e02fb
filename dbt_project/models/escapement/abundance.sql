select
    unit,
    return_year,
    value as abundance,
    basis,
    coalesce(survey_coverage < 1, false) as is_infilled,
    left_out_reason,
    source
from {{ ref('int_unit_values') }}
where quantity = 'abundance' and value is not null
order by unit, return_year
