-- How hard can each unit be fished next season, and what limits it?
select
    unit,
    return_year,
    forecast,
    exploitation_rate,
    catch,
    p_below_lower,
    limited_by,
    cautions
from marts.harvest_advice
order by exploitation_rate, unit
