-- What is each stream's escapement goal?
select
    unit,
    stream,
    accessible_km,
    smolts,
    spawners
from marts.stream_goals
where method = 'regression'
order by unit, stream
