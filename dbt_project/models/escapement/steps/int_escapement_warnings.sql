{{ fishway.left_out('escapement', 'unit') }}

union all

{{ fishway.left_out('abundance', 'unit') }}

union all

select
    'NuSEDS',
    stream,
    'The population is in no unit of the sites table, so it adds to no status.'
from {{ ref('int_nuseds_populations') }}
where unit is null

union all

select
    'NuSEDS',
    stream,
    'Its counts share no year with most of its unit''s, so they add to no total.'
from {{ ref('int_nuseds_populations') }}
anti join {{ fishway.result('infilled_streams', 'expected') }} using (unit, pop_id)
where unit is not null and spawners is not null
