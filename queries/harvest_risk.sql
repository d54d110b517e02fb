-- What would each unit risk at rates from 0 to 60%?
select * from marts.harvest_options
where exploitation_rate in (0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6)
order by unit, exploitation_rate
