with given as (
    select
        *,
        exclusion_reason is null as is_live
    from {{ fishway.with_exclusions('returns_by_age') }}
    where not is_bare_exclusion
),

usual as (
    select
        unit,
        age,
        sum(returns) / nullif(sum(sum(returns)) over (partition by unit), 0) as usual_share
    from {{ source('inputs', 'returns_by_age') }}
    where returns is not null
    group by unit, age
)

select
    unit,
    return_year,
    age,
    return_year - age as brood_year,
    returns,
    usual_share,
    coalesce(
        sum(usual_share) filter (where is_live) over by_year > 0.98
        and not bool_or(returns is null and is_live) over by_year,
        false
    ) as is_whole_year,
    exclusion_reason as left_out_reason,
    source
from given
left join usual using (unit, age)
window by_year as (partition by unit, return_year)
order by unit, return_year, age
