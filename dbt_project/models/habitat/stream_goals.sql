with lengths as (
    select
        habitat.stream_id,
        habitat.stream,
        habitat.accessible_km,
        units.*
    from {{ ref('habitat') }} as habitat
    inner join {{ ref('int_habitat_units') }} as units using (unit)
    where habitat.is_goal_limit and habitat.left_out_reason is null
),

capacities as (
    select
        *,
        'regression' as method,
        {{ fishway.regression_smolts('accessible_km') }} as smolts,
        case
            when accessible_km = 0 then 0
            else smolts * sqrt(exp({{ fishway.log_smolts_variance('accessible_km') }}) - 1)
        end as smolts_sd
    from lengths
    where has_regression

    union all

    select
        *,
        'indicator' as method,
        accessible_km * smolts_per_km as smolts,
        accessible_km * sd_smolts_per_km as smolts_sd
    from lengths
    where indicator is not null
)

select
    stream_id,
    unit,
    stream,
    method,
    accessible_km,
    smolts,
    smolts_sd,
    smolts / fry_to_smolt_survival as fry,
    fry / egg_to_fry_survival as eggs,
    eggs / fecundity * (1 + males_per_female) as spawners
from capacities
order by unit, stream, method
