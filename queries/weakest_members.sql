-- If a group is fished together, how many of its units fall short, and which first?
select * from marts.group_harvest_options
where exploitation_rate in (0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6)
order by unit_group, exploitation_rate
