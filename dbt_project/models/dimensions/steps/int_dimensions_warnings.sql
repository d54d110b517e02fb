select
    'units' as topic,
    groups.unit as subject,
    case
        when groups.is_mixed_species
            then
                'The group''s units differ in species. They are added up, but it has no fit, goal or status. '
                || 'Make a group for each species, or state the units'' species in data/units/.'
        when min(units.species) != groups.species
            then
                format(
                    'The group is {}, but its units are {}. State theirs too in data/units/.',
                    groups.species, min(units.species)
                )
        when count(distinct units.generation_years) > 1 and stated.generation_years is null
            then 'The group''s units differ in generation. State its own in data/units/.'
    end as warning
from {{ ref('unit_groups') }} as members
inner join {{ ref('units') }} as units using (unit)
inner join {{ ref('units') }} as groups on members.unit_group = groups.unit
left join {{ ref('stg_units') }} as stated on members.unit_group = stated.unit
group by groups.unit, groups.species, groups.is_mixed_species, stated.generation_years
having warning is not null
