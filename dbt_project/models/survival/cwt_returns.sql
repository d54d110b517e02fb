select
    stock,
    brood_year,
    brood_year + stocks.return_age as return_year,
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
from {{ ref('stg_cwt_returns') }}
inner join {{ ref('stocks') }} as stocks using (stock)
order by stock, brood_year
