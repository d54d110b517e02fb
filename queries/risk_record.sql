-- When a shortfall was given a 10, 25 or 50% chance, how often did it happen?
with bands (chance, low, high) as (
    values ('under 5%', 0, 0.05), ('about 10%', 0.05, 0.15), ('about 25%', 0.15, 0.35),
    ('about 50%', 0.35, 0.65), ('over 65%', 0.65, 2)
)

select
    bands.chance,
    count(*) as years,
    avg(past.p_below_lower) as mean_chance,
    avg(past.was_below_lower::integer) as share_below
from marts.harvest_record as past
inner join bands on past.p_below_lower >= bands.low and past.p_below_lower < bands.high
group by bands.chance
order by mean_chance
