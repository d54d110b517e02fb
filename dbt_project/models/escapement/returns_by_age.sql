with given as (
    select * from {{ source('inputs', 'returns_by_age') }}
    where not is_bare_exclusion
),

usual as (
    select
        unit,
        age,
        sum(returns) / nullif(sum(sum(returns)) over (partition by unit), 0) as usual_share
    from given
    where excluded is not true and returns is not null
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
        sum(usual_share) filter (where excluded is not true) over by_year > 0.98
        and not bool_or(returns is null and excluded is not true) over by_year,
        false
    ) as is_whole_year,
    excluded_for as left_out_reason,
    source
from given
left join usual using (unit, age)
window by_year as (partition by unit, return_year)
order by unit, return_year, age
