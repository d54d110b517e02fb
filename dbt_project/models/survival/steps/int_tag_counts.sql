with from_rmis as (
    select
        stock,
        brood_year,
        smolts_released,
        jacks,
        adults,
        exploitation_rate,
        source
    from {{ ref('rmis_broods') }}
    where jacks is not null or adults is not null
),

-- An RMIS brood replaces a printed one whole, since they count different tag groups.
beneath as (
    select printed.* from {{ ref('stg_printed_cwt_returns') }} as printed
    anti join from_rmis using (stock, brood_year)
    union all by name
    select * from from_rmis
),

merged as (
    {{ fishway.revised('beneath', fishway.with_exclusions('cwt_returns'), 'stock, brood_year') }}
)

select
    merged.*,
    brood_year + stocks.generation_years as return_year,
    case when adults <= smolts_released then adults / nullif(smolts_released, 0) end as marine_survival,
    case
        when exclusion_reason is not null then 'excluded'
        when coalesce(smolts_released, 0) = 0 then 'no_smolts_released'
        when adults > smolts_released then 'more_adults_than_smolts'
    end as reason
from merged
inner join {{ ref('stocks') }} as stocks using (stock)
