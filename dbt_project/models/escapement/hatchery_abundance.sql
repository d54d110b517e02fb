with sources as (
    select
        unit,
        coalesce(hatchery, 'all hatcheries') as hatchery,
        return_year,
        grouping(hatchery) = 1 as is_pooled,
        string_agg(source, '; ' order by source) as source
    from {{ source('inputs', 'hatchery_returns') }}
    where total_return is not null
    group by unit, return_year, rollup (hatchery)
)

select
    unit,
    hatchery,
    return_year,
    is_pooled,
    total_return,
    share_of_abundance,
    mean_earlier_share,
    estimated_abundance,
    source
from {{ fishway.settled('unit', 'hatcheries') }}
inner join sources using (unit, hatchery, return_year, is_pooled)
order by unit, hatchery, return_year
