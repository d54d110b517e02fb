-- What to know of each unit's default fit. Any of it lowers the confidence of a status.
with fits as (
    select * from {{ fishway.result('unit_posteriors', 'fits') }}
    where is_default and is_converged
),

medians as (
    select
        unit,
        max(q50) filter (where benchmark = 'sgen') as sgen,
        max(q50) filter (where benchmark = 'smsy') as smsy,
        max(q50) filter (where benchmark = 'umsy') as umsy
    from {{ fishway.result('unit_posteriors', 'benchmarks') }}
    semi join fits using (unit, curve, recruit_stage, capacity_cv)
    where scenario = 'historical'
    group by unit
),

parameters as (
    select
        unit,
        max(q50) filter (where parameter = 'alpha') as alpha,
        ln(max(q975 / q025) filter (where parameter = 'alpha')) / (2 * 1.959964) as fitted_log_sd,
        max(q50) filter (where parameter = 'sigma') as sigma,
        max(q50) filter (where parameter = 'rho' and q025 > 0) as rho
    from {{ fishway.result('unit_posteriors', 'parameters') }}
    semi join fits using (unit, curve, recruit_stage, capacity_cv)
    group by unit
),

counts as (
    select
        unit,
        min(spawners) as fewest,
        max(spawners) as most,
        quantile_cont(recruits / spawners, 0.75) as good_productivity
    from {{ ref('int_unit_broods') }}
    where recruit_stage = 'adult'
    group by unit
),

-- One set of ages for every year blurs good broods into poor ones, which makes few spawners look productive.
ageing as (
    select
        unit,
        avg((broods.is_by_usual_ages is true and own.recruits is null)::integer) > 0.5 as is_mostly_unaged
    from {{ ref('int_broods') }} as broods
    left join {{ source('inputs', 'spawner_recruit') }} as own using (unit, brood_year)
    where broods.reason is null
    group by unit
),

described as (
    select * from fits
    inner join {{ ref('int_unit_priors') }} using (unit, curve, recruit_stage, capacity_cv, capacity_prior)
    inner join medians using (unit)
    inner join parameters using (unit)
    inner join counts using (unit)
    inner join ageing using (unit)
    left join {{ fishway.result('unit_posteriors', 'changes') }} using (unit)
),

judged as (
    select
        unit,
        habitat_conflict,
        to_json(described) as facts,
        list_filter([
            case when sgen < fewest / 2 then 'sgen_below_record' end,
            case when smsy > most then 'smsy_above_record' end,
            case when good_productivity < 1 and alpha > 1 then 'broods_not_replaced' end,
            case when alpha > 0.8 * alpha_max then 'alpha_at_bound' end,
            case when is_mostly_unaged then 'broods_by_usual_ages' end,
            case when rules.has_two_scales then 'fit_on_two_scales' end,
            case when sigma < 1.1 / sqrt(precision_max) then 'sigma_at_bound' end,
            case
                when is_noble then null
                when abs(ln(alpha / alpha_median)) > 2.5 * alpha_log_sd then 'alpha_far_from_prior'
                when fitted_log_sd > 0.7 * alpha_log_sd then 'alpha_not_identified'
            end,
            case when rho > 0.5 then 'long_runs' end,
            case when has_changed and recent_umsy < long_term_umsy then 'productivity_fallen' end,
            case when has_changed and recent_umsy >= long_term_umsy then 'productivity_risen' end,
            case when umsy > long_term_umsy + 0.1 then 'curve_raises_umsy' end
        ], lambda code: code is not null) as codes
    from described
    inner join {{ ref('int_unit_rules') }} as rules using (unit)
)

select
    unit,
    unnest(habitat_conflict).code as code,
    unnest(habitat_conflict).facts::json as facts
from judged
union all
select
    unit,
    unnest(codes) as code,
    facts
from judged
