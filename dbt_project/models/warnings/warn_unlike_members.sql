-- Groups whose units are unlike each other, or unlike what is stated of the group.
select
    case
        when groups.is_mixed_species then 'group_of_several_species'
        when min(units.species) != groups.species then 'group_unlike_its_units'
        when count(distinct units.generation_years) > 1 and stated.generation_years is null
            then 'group_of_several_generations'
    end as code,
    groups.unit as subject,
    groups.species,
    min(units.species) as members_species
from {{ ref('unit_groups') }} as members
inner join {{ ref('units') }} as units using (unit)
inner join {{ ref('units') }} as groups on members.unit_group = groups.unit
left join {{ ref('stg_units') }} as stated on members.unit_group = stated.unit
group by groups.unit, groups.species, groups.is_mixed_species, stated.generation_years
