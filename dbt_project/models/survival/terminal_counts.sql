with returns as (
    select
        *,
        counted_adults * stock_share as spawners,
        spawners + catch as adults
    from {{ ref('stg_terminal_counts') }}
)

select
    stock,
    return_year,
    smolts_released,
    counted_adults,
    stock_share,
    spawners,
    catch,
    hatchery_jacks,
    case when adults <= smolts_released then adults / nullif(smolts_released, 0) end as marine_survival,
    catch / nullif(adults, 0) as exploitation_rate,
    case
        when excluded then exclusion_reason
        when adults > smolts_released then 'More adults came back than smolts were released.'
    end as left_out_reason,
    source
from returns
order by stock, return_year
