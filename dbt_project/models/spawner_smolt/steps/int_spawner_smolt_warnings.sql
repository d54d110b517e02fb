with usable as (
    select * replace (null as left_out_reason) from {{ ref('spawner_smolt') }}
    where is_usable
)

{{ fishway.left_out('spawner_smolt', 'stream') }}

union all

select
    'convergence',
    curve,
    case outcome
        when 'not_converged' then 'The regional fit did not converge. Do not rely on it.'
        else 'There is no regional fit: it needs three streams with counts and lengths.'
    end
from {{ ref('regional_fits') }}
where not is_converged

union all

{{ fishway.far_from_series('usable', 'stream', 'brood_year', 'spawners') }}

union all

{{ fishway.far_from_series('usable', 'stream', 'brood_year', 'smolts') }}
