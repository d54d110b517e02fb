-- Each link of a unit to an indicator stock, and how their years meet. Where all adults are of one age,
-- a year's fish shared an ocean and a fishery, whatever their brood. Otherwise a rate belongs to a brood.
select
    links.*,
    if(measures = 'exploitation', 'stock_exploitation', 'stock_survival') as stock_quantity,
    if(measures = 'exploitation', 'exploitation_rate', 'marine_survival') as unit_quantity,
    if(usual.has_one_adult_age, 0, stocks.generation_years) as stock_years_to_return,
    if(usual.has_one_adult_age, 0, units.generation_years) as unit_years_to_return,
    stocks.species as stock_species,
    units.species as unit_species,
    case when stocks.species != units.species then 'indicator_of_another_species' end as reason
from {{ ref('stg_index_stocks') }} as links
inner join {{ ref('units') }} as units using (unit)
inner join {{ ref('stg_species') }} as usual on units.species = usual.species
left join {{ ref('stocks') }} as stocks using (stock)
