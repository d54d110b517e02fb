select
    'units' as topic,
    links.unit as subject,
    'It has indicator stocks, but no counts to apply their rates to. Is its name right?' as warning
from {{ source('inputs', 'index_stocks') }} as links
anti join {{ ref('escapement') }} using (unit)
anti join {{ ref('stg_stream_orders') }} using (unit)
anti join {{ ref('stg_units') }} as referring on links.unit = referring.reference_unit
where links.excluded is not true
