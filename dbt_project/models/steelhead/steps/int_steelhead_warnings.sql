{{ fishway.left_out('steelhead_reaches', 'stock') }}

union all

select
    'steelhead',
    stock,
    note
from {{ ref('steelhead_stocks') }}
where note is not null
