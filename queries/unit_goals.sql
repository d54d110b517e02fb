-- What is each unit's escapement goal, and how sure is it?
select
    unit,
    spawners,
    spawners_q025,
    spawners_q975,
    calibration,
    defaults_used
from marts.habitat_goals
where method = 'regression'
order by unit
