-- A spreadsheet strips the leading zeros of tag codes, so codes are matched without them.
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
        *,
        ltrim(upper(tag_code_or_release_id), '0') as tag_key,
        coalesce(cwt_1st_mark_count, 0) + coalesce(cwt_2nd_mark_count, 0) as tagged
    from {{ source('inputs', 'rmis_releases') }}
)

select
    releases.file,
    releases.sheet,
    releases."row",
    tag_key,
    coalesce(gathered.stock, releases.stock) as stock,
    species.species,
    species.jack_age,
    coalesce(stated.return_age, species.return_age) as return_age,
    releases.brood_year,
    releases.tagged,
    row_number() over (partition by tag_key order by releases.file desc, releases."row" desc) = 1
        as is_latest,
    coalesce(
        stated.species,
        mode(species.species order by species.species)
            over (partition by coalesce(gathered.stock, releases.stock))
    ) as stock_species,
    case
        when record_code = 'N' or tag_key like '!%' then 'not used: untagged release'
        when not is_latest then 'not used: a later record has the tag code'
        when gathered.excluded then 'not used: excluded in rmis_stocks'
        when tag_reused = 'Y' or tag_key like '%*%' then 'not used: tag code reused'
        when tag_key is null or tagged = 0 then 'not used: no tagged fish'
        when release_stage in ('Z', 'E', 'F') then 'not used: released as eggs or fry'
        when species.jack_age + species.return_age is null then 'not used: ages of the species unknown'
        when releases.brood_year is null then 'not used: no brood year'
        when coalesce(gathered.stock, releases.stock) is null then 'not used: no stock named'
        when species.species != stock_species then 'not used: its stock is of another species'
        else 'used'
    end as outcome
from releases
left join gathered using (tag_key)
left join {{ ref('stg_species') }} as species on releases.species = species.rmis_code
left join {{ ref('stg_stocks') }} as stated on stated.stock = coalesce(gathered.stock, releases.stock)
