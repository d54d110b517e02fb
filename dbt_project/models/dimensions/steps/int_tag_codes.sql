{% set traits = ['stage', 'clip', 'origin', 'run'] %}
-- Each tag code's stock. Unlike fish from one place are kept apart, and the main kind has the place's name.
with gathered as (
    select
        tag_key,
        max(stock) as stock,
        bool_or(is_excluded) as is_excluded
    from {{ ref('stg_rmis_stocks') }}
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
            when record_code = 'N' or tag_key like '!%' then 'untagged_release'
            when not is_latest then 'tag_code_in_a_later_record'
            when gathered.is_excluded then 'excluded_in_rmis_stocks'
            when study_integrity = 'D' then 'fish_destroyed'
            when tag_reused = 'Y' or tag_key like '%*%' then 'tag_code_reused'
            when tag_key is null or tagged = 0 then 'no_tagged_fish'
            when release_stage in ('Z', 'E', 'F') then 'released_too_young'
            when species.jack_age + species.return_age is null then 'species_ages_unknown'
            when records.brood_year is null then 'no_brood_year'
            when place is null then 'no_stock_named'
            when species.species != stock_species then 'stock_of_another_species'
        end as reason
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
    window same_place as (partition by place, reason)
),

kinds as (
    select
        place,
        {{ traits | join(', ') }},
        sum(tagged) as fish,
        count(distinct brood_year) * 2 < max(count(distinct brood_year)) over (partition by place) as is_rare
    from described
    where reason is null and not is_gathered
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
