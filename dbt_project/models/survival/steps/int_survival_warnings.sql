{{ fishway.left_out('cwt_returns', 'stock') }}

union all

{{ fishway.left_out('terminal_counts', 'stock') }}

union all

select
    'RMIS',
    stock,
    format(
        '{:,} recoveries have no estimated number, so survival may be too low.',
        sum(unexpanded_recoveries)::bigint
    )
from {{ ref('rmis_broods') }}
group by stock
having sum(unexpanded_recoveries) > 0
