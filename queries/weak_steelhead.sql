-- Which steelhead stocks can bear the least harvest?
select
    stock,
    umsy,
    smsy,
    adults as adults_at_capacity,
    smolt_age_years
from marts.steelhead_stocks
order by umsy nulls first, stock
