select
    * exclude (codes),
    messages(codes, stocks) as note
from {{ ref('int_steelhead_stocks') }} as stocks
order by stock
