with from_rmis as (
    select
        series,
        run_year as return_year,
        sum(fish) as mapped_catch,
        coalesce(sum(fish) filter (where side = 'inside'), 0) / nullif(mapped_catch, 0) as p_inside,
        'RMIS' as source
    from {{ ref('int_sided_catches') }}
    group by series, run_year
),

merged as (
    {{ fishway.revised('from_rmis', fishway.with_exclusions('p_inside'), 'series, return_year') }}
)

select
    series,
    return_year,
    p_inside,
    mapped_catch,
    exclusion_reason as left_out_reason,
    source
from merged
order by series, return_year
