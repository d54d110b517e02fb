with catches as (
    select
        run_year,
        fishery,
        coalesce(recovery_location_code, '') as location,
        sum(estimated_number) as fish
    from {{ ref('int_rmis_recoveries') }}
    where outcome = 'used: adult catch' and species = 'coho'
    group by all
),

sided as (
    select
        map.series,
        map.side,
        catches.run_year,
        catches.fish
    from catches
    inner join {{ source('inputs', 'fisheries') }} as map
        on
            map.fishery in (0, catches.fishery)
            and starts_with(
                {{ fishway.folded('catches.location') }},
                {{ fishway.folded("rtrim(map.location_prefix, '*')") }}
            )
    qualify row_number() over (
        partition by map.series, catches.run_year, catches.fishery, catches.location
        order by length(rtrim(map.location_prefix, '*')) desc, map.fishery desc
    ) = 1
),

from_rmis as (
    select
        series,
        run_year as return_year,
        sum(fish) as mapped_catch,
        coalesce(sum(fish) filter (where side = 'inside'), 0) / nullif(mapped_catch, 0) as p_inside,
        'RMIS' as source
    from sided
    group by series, run_year
),

merged as (
    {{ fishway.revised('from_rmis', 'p_inside', 'series, return_year') }}
)

select
    series,
    return_year,
    p_inside,
    mapped_catch,
    case when excluded then exclusion_reason end as left_out_reason,
    source
from merged
order by series, return_year
