select
    settled.name as stock,
    species,
    coalesce(stated.return_age, usual.return_age, usual.generation_years) as return_age,
    stated.origin,
    stated.management_unit,
    case
        when usual.has_one_adult_age then coalesce(stated.return_age, usual.generation_years)
        else least(stated.return_age, usual.generation_years)
    end as generation_years
from {{ ref('int_species') }} as settled
inner join {{ ref('stg_species') }} as usual using (species)
left join {{ ref('stg_stocks') }} as stated on settled.name = stated.stock
where settled.kind = 'stock'
order by settled.name
