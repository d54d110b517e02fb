select distinct
    stream_id,
    stream
from {{ ref('spawner_smolt') }}
