-- What would each unit risk at rates from 0 to 60%?
select
    options.*,
    options.exploitation_rate <= advice.exploitation_rate as is_within_advice,
    advice.cautions
from marts.harvest_options as options
inner join marts.harvest_advice as advice using (unit)
where options.exploitation_rate in (0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6)
order by unit, options.exploitation_rate
