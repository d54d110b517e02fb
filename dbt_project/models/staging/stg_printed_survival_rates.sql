with exploitation as (
    {{ fishway.corrected('korman_2014', 'table_a3', 'stock, brood_year', {'brood_year': 'integer'}) }}
)

select
    stock,
    brood_year,
    survival.marine_survival,
    exploitation.exploitation_rate,
    true as is_from_other_series,
    'Korman and Tompkins 2014, Tables A2 and A3' as source
from {{ source('korman_2014', 'table_a2') }} as survival
full join exploitation using (stock, brood_year)

union all by name

select
    *,
    false as is_from_other_series,
    'Simpson et al. 2001, section 4.1' as source
from {{ source('simpson_2001', 'survival_rates') }}
