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
    {{ fishway.revised('beneath', 'cwt_returns', 'stock, brood_year') }}
)

select
    stock,
    brood_year,
    brood_year + stocks.generation_years as return_year,
    smolts_released,
    jacks,
    adults,
    case when adults <= smolts_released then adults / nullif(smolts_released, 0) end as marine_survival,
    exploitation_rate,
    case
        when excluded then exclusion_reason
        when coalesce(smolts_released, 0) = 0 then 'No smolts released are recorded.'
        when adults > smolts_released then 'More adults came back than smolts were released.'
    end as left_out_reason,
    source,
    correction
from merged
inner join {{ ref('stocks') }} as stocks using (stock)
order by stock, brood_year
