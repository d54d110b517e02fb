with from_rmis as (
    select
        stock,
        min(species) as species
    from {{ ref('int_tag_codes') }}
    where outcome = 'used'
    group by stock
),

named as (
    {%- for model in ['stg_stocks', 'stg_printed_cwt_returns', 'stg_terminal_counts', 'stg_survival_rates'] %}
        select stock from {{ ref(model) }}
        union
    {%- endfor %}
    select stock from {{ source('inputs', 'cwt_returns') }}
    union
    select stock from from_rmis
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
