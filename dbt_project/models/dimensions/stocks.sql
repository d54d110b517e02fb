with from_rmis as (
    select
        stock,
        min(species) as species
    from {{ ref('int_tag_codes') }}
    where outcome = 'used'
    group by stock
),

-- A stock that indexes units of one species is taken to be of that species.
from_units as (
    select
        links.stock,
        min(units.species) as species
    from {{ ref('stg_index_stocks') }} as links
    inner join {{ ref('units') }} as units using (unit)
    where links.excluded is not true
    group by links.stock
    having count(distinct units.species) = 1
),

named as (
    {%- for model in ['stg_stocks', 'stg_printed_cwt_returns', 'stg_terminal_counts'] %}
        select stock from {{ ref(model) }}
        union
    {%- endfor %}
    {%- for table in ['cwt_returns', 'survival_rates'] %}
        select stock from {{ source('inputs', table) }}
        where not is_bare_exclusion
        union
    {%- endfor %}
    select stock from from_rmis
)

select
    stock,
    species.species,
    coalesce(stated.return_age, species.return_age, species.generation_years) as return_age,
    stated.origin,
    stated.management_unit,
    case
        when species.has_one_adult_age then coalesce(stated.return_age, species.generation_years)
        else least(stated.return_age, species.generation_years)
    end as generation_years
from named
left join {{ ref('stg_stocks') }} as stated using (stock)
left join from_rmis using (stock)
left join from_units using (stock)
inner join {{ ref('stg_species') }} as species
    on species.species = coalesce(stated.species, from_rmis.species, from_units.species, 'coho')
order by stock
