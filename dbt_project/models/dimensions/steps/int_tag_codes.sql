{% set traits = ['stage', 'clip', 'origin', 'run'] %}
-- Each tag code's stock. Unlike fish from one place are kept apart, and the main kind has the place's name.
with gathered as (
    select
        ltrim(upper(tag_code), '0') as tag_key,
        max(stock) as stock,
        bool_or(excluded) as excluded
    from {{ source('inputs', 'rmis_stocks') }}
    group by tag_key
),

releases as (
    select
        records.* exclude (stock, species),
        coalesce(gathered.stock, records.stock) as place,
        gathered.stock is not null as is_gathered,
        species.species,
        species.jack_age,
        species.return_age,
        row_number() over (partition by tag_key order by records.file desc, records."row" desc) = 1
            as is_latest,
        coalesce(stated.species, mode(species.species order by species.species) over (partition by place))
            as stock_species,
        case
            when record_code = 'N' or tag_key like '!%' then 'not used: untagged release'
            when not is_latest then 'not used: a later record has the tag code'
            when gathered.excluded then 'not used: excluded in rmis_stocks'
            when study_integrity = 'D' then 'not used: the fish were destroyed'
            when tag_reused = 'Y' or tag_key like '%*%' then 'not used: tag code reused'
            when tag_key is null or tagged = 0 then 'not used: no tagged fish'
            when release_stage in ('Z', 'E', 'F') then 'not used: released as eggs or fry'
            when species.jack_age + species.return_age is null then 'not used: ages of the species unknown'
            when records.brood_year is null then 'not used: no brood year'
            when place is null then 'not used: no stock named'
            when species.species != stock_species then 'not used: its stock is of another species'
            else 'used'
        end as outcome
    from {{ ref('stg_rmis_releases') }} as records
    left join gathered using (tag_key)
    left join {{ ref('stg_species') }} as species on records.species = species.rmis_code
    left join {{ ref('stg_species_given') }} as stated
        on stated.kind = 'stock' and stated.folded_name = folded(coalesce(gathered.stock, records.stock))
),

-- A trait that a record leaves blank is taken to be the place's usual one.
described as (
    select
        * replace (
            {%- for trait in traits %}
                coalesce({{ trait }}, mode({{ trait }} order by {{ trait }}) over same_place) as {{ trait }},
            {%- endfor %}
        )
    from releases
    window same_place as (partition by place, outcome)
),

kinds as (
    select
        place,
        {{ traits | join(', ') }},
        sum(tagged) as fish,
        count(distinct brood_year) * 2 < max(count(distinct brood_year)) over (partition by place) as is_rare
    from described
    where outcome = 'used' and not is_gathered
    group by place, {{ traits | join(', ') }}
),

main_kinds as (
    select * from kinds
    qualify row_number() over (
        partition by place
        order by stage = 'presmolts', is_rare, clip = 'unclipped', fish desc, {{ traits | join(', ') }}
    ) = 1
),

named as (
    select
        described.*,
        concat_ws(' / ', place, if(is_gathered, null, nullif(concat_ws(
            ', ',
            {%- for trait in traits %}
                if(
                    described.{{ trait }} != main.{{ trait }}, described.{{ trait }}, null
                ){{ ',' if not loop.last }}
            {%- endfor %}
        ), ''))) as stock
    from described
    left join main_kinds as main using (place)
)

select
    named.* exclude (return_age),
    coalesce(stated.return_age, of_place.return_age, named.return_age) as return_age
from named
left join {{ ref('stg_stocks') }} as stated using (stock)
left join {{ ref('stg_stocks') }} as of_place on named.place = of_place.stock
