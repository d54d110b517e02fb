-- In season, what rate goes with each size of run?
select
    unit,
    schedule.return_year,
    schedule.run_size,
    schedule.exploitation_rate,
    schedule.spawners,
    schedule.limited_by,
    concat_ws(' ', schedule.note, advice.cautions) as cautions
from marts.harvest_schedule as schedule
inner join marts.harvest_advice as advice using (unit)
order by unit, schedule.run_size
