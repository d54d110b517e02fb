-- What a reader should know before trusting a number. Each subject writes its own.
select
    'input file' as topic,
    file as subject,
    warning
from {{ source('reading', 'warnings') }}
{%- for subject in [
    'dimensions', 'survival', 'escapement', 'ocean', 'habitat', 'steelhead', 'spawner_smolt', 'benchmarks',
    'forecasts',
] %}
    union
    select * from {{ ref('int_' ~ subject ~ '_warnings') }}
{%- endfor %}
order by all
