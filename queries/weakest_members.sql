-- If a group is fished together, how many of its units fall short, and which first?
select
    options.*,
    options.exploitation_rate <= advice.exploitation_rate as is_within_advice,
    advice.cautions
from marts.group_harvest_options as options
left join marts.harvest_advice as advice on options.unit_group = advice.unit
where options.exploitation_rate in (0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6)
order by options.unit_group, options.exploitation_rate
