with papers_exclusions as (
    select
        series as stock,
        return_year,
        reason as exclusion_reason
    from {{ source('simpson_2001', 'exclusions') }}
),

bundled as (
    select
        * exclude (counted_jacks, hatchery_adults),
        'Simpson et al. 2001, Tables 4 and 8' as source
    from {{ source('simpson_2001', 'table_4') }}
    left join (
        select * from papers_exclusions
        anti join {{ source('restorations', 'terminal_counts') }} using (stock, return_year)
    ) using (stock, return_year)
),

merged as (
    {{ fishway.revised('bundled', fishway.with_exclusions('terminal_counts'), 'stock, return_year') }}
)

select
    *,
    counted_adults * stock_share as spawners,
    spawners + catch as adults,
    case when adults <= smolts_released then adults / nullif(smolts_released, 0) end as marine_survival,
    catch / nullif(adults, 0) as exploitation_rate,
    case
        when exclusion_reason is not null then 'excluded'
        when adults > smolts_released then 'more_adults_than_smolts'
    end as reason
from merged
