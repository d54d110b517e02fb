-- What to know of each unit's default fit. Some of it lowers the confidence of a status.
with defaults as (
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
    semi join defaults using (unit, curve, recruit_stage, capacity_cv)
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
    semi join defaults using (unit, curve, recruit_stage, capacity_cv)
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

on_two_scales as (
    select unit from {{ ref('int_unit_rules') }}
    where has_two_scales
),

facts as (
    select * from defaults
    inner join {{ ref('int_unit_priors') }} using (unit, curve, recruit_stage, capacity_cv, capacity_prior)
    inner join medians using (unit)
    inner join parameters using (unit)
    inner join counts using (unit)
    left join {{ fishway.result('unit_posteriors', 'changes') }} using (unit)
),

cautions as (
    select
        unit,
        'The habitat prior conflicts with the counts: '
        || habitat_conflict
        || '. The fit uses the counts alone.'
            as habitat,
        case
            when sgen < fewest / 2
                then format('Sgen, {:,.0f}, is far below any escapement fitted ({:,.0f}).', sgen, fewest)
        end as extrapolation_down,
        case
            when
                smsy > most
                then format('Smsy, {:,.0f}, is above any escapement fitted ({:,.0f}).', smsy, most)
        end as extrapolation_up,
        case
            when good_productivity < 1 and alpha > 1
                then 'Most broods did not replace themselves, so any surplus in the fit may be the prior''s.'
        end as no_surplus,
        case
            when alpha > 0.8 * alpha_max
                then 'The fit presses against the bound of its prior on alpha. See the unit_fit settings.'
        end as alpha_bound,
        case
            when sigma < 1.1 / sqrt(precision_max)
                then 'The fit presses against the bound of its prior on sigma. See the unit_fit settings.'
        end as sigma_bound,
        case
            when is_noble then null
            when abs(ln(alpha / alpha_median)) > 2.5 * alpha_log_sd
                then
                    format(
                        'The counts pull alpha to {:.2g}, far from its prior of {:.2g}.', alpha, alpha_median
                    )
            when fitted_log_sd > 0.7 * alpha_log_sd
                then 'The counts do not identify alpha: Umsy and Sgen rest mostly on its prior.'
        end as alpha_prior,
        case
            when rho > 0.5
                then
                    format(
                        'Good and poor broods come in long runs: the residual autocorrelation is {:.2f}.', rho
                    )
        end as runs,
        case
            when has_changed
                then format(
                    'Productivity has {}: Ricker Umsy is {:.0f}% for broods from {}, '
                    || 'against {:.0f}% in the long term.',
                    if(recent_umsy < long_term_umsy, 'fallen', 'risen'),
                    100 * recent_umsy, first_recent_brood, 100 * long_term_umsy
                )
        end as drift,
        case
            when umsy > long_term_umsy + 0.1
                then format(
                    'Its curve levels off, and gives a Umsy of {:.0f}% where Ricker gives {:.0f}%.',
                    100 * umsy, 100 * long_term_umsy
                )
        end as curve_choice,
        case
            when unit in (select own.unit from on_two_scales as own)
                then 'Its spawners are an index and its returns may not be, which would overstate Umsy.'
        end as two_scales
    from facts
)

select
    unit,
    caution,
    name in ('habitat', 'extrapolation_down', 'extrapolation_up', 'no_surplus', 'alpha_bound', 'two_scales')
        as lowers_confidence,
    case
        when name like 'extrapolation%' or name in ('curve_choice', 'two_scales') then 'benchmarks'
        when name in ('runs', 'drift') then 'productivity'
        else 'priors'
    end as topic
from (unpivot cautions on columns(* exclude (unit)) into name name value caution)
