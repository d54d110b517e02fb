-- One row names all the units and stocks with data that are coho only for want of a species.
select
    'species_assumed' as code,
    'data/' as subject,
    list(name order by name) as names
from {{ ref('int_species') }}
semi join (
    select * from {{ ref('int_names') }}
    where has_data
) using (kind, name)
cross join {{ source('settings', 'species') }} as settings
where basis = 'assumed' and not settings.is_default_species_set
having count(*) > 0
