select
    'units' as topic,
    members.unit_group as subject,
    'The group''s units differ in species or generation. State its own in data/units/.' as warning
from {{ ref('unit_groups') }} as members
inner join {{ ref('units') }} as units using (unit)
anti join {{ ref('stg_units') }} as stated
    on members.unit_group = stated.unit and stated.generation_years is not null
group by members.unit_group
having count(distinct units.species) > 1 or count(distinct units.generation_years) > 1
