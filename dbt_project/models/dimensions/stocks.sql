with named as (
    select stock from {{ ref('stg_stocks') }}
    union
    select stock from {{ ref('stg_cwt_returns') }}
    union
    select stock from {{ ref('stg_terminal_counts') }}
    union
    select stock from {{ ref('stg_survival_rates') }}
    union
    select stock from {{ ref('rmis_broods') }}
),

from_rmis as (
    select
        stock,
        min(species) as species
    from {{ ref('rmis_broods') }}
    group by stock
)

select
    stock,
    species.species,
    coalesce(stated.return_age, species.return_age, species.generation_years) as return_age,
    stated.origin,
    stated.management_unit
from named
left join {{ ref('stg_stocks') }} as stated using (stock)
left join from_rmis using (stock)
inner join {{ ref('stg_species') }} as species
    on species.species = coalesce(stated.species, from_rmis.species, 'coho')
order by stock
