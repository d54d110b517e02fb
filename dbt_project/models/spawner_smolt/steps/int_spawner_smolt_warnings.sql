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
