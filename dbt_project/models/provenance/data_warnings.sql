-- What a reader should know before trusting a number.
with left_out as (
    {%- for mart, subject in [
        ('spawner_smolt', 'stream'), ('cwt_returns', 'stock'), ('terminal_counts', 'stock'),
        ('escapement', 'unit'), ('abundance', 'unit'), ('steelhead_reaches', 'stock'),
    ] %}
        select
            '{{ mart }}' as mart,
            {{ subject }} as subject,
            left_out_reason
        from {{ ref(mart) }}
        union all
    {%- endfor %}
    select
        'habitat' as mart,
        unit,
        left_out_reason
    from {{ ref('habitat') }}
    where is_goal_limit
)

select
    'input file' as topic,
    file as subject,
    warning
from {{ source('reading', 'warnings') }}
union
select
    'left out',
    subject,
    format(
        '{} of {}: {}', case count(*) when 1 then '1 row' else count(*) || ' rows' end, mart, left_out_reason
    )
from left_out
where left_out_reason is not null
group by mart, subject, left_out_reason
union
select
    'convergence',
    curve,
    case outcome
        when 'not_converged' then 'The regional fit did not converge. Do not rely on it.'
        else 'There is no regional fit: it needs three streams with counts and lengths.'
    end
from {{ ref('regional_fits') }}
where not is_converged
union
select
    'convergence',
    unit,
    format(
        'The {} fit to {} recruits, with capacity CV {:g}, did not converge.',
        curve,
        recruit_stage,
        capacity_cv
    )
from {{ ref('unit_fits') }}
where outcome = 'not_converged'
union
select
    'short series',
    unit,
    format('No fitted benchmarks: {} brood years have both spawners and recruits.', observations)
from {{ ref('unit_fits') }}
where
    is_default
    and outcome = 'too_few_years'
    and (observations > 0 or unit in (select measured.unit from {{ ref('abundance') }} as measured))
union
select
    'priors',
    unit,
    format(
        'The default fit presses against the bound of its prior on {}. See the unit_fit settings.', parameter
    )
from {{ ref('unit_parameters') }}
cross join {{ source('settings', 'unit_fit') }}
where
    is_default and case parameter
        when 'alpha' then q50 > 0.8 * adult_alpha_max
        when 'sigma' then q50 < 1.1 / sqrt(precision_max)
    end
union
select
    'forecast',
    unit,
    'No forecast, and no recruits to fit: those need exploitation rates, even if they are 0.'
from {{ ref('escapement') }}
anti join {{ ref('abundance') }} using (unit)
where unit not in (select broods.unit from {{ ref('int_unit_broods') }} as broods)
union
select
    'forecast',
    stock,
    'No forecast of survival: no brood has jacks or adults yet.'
from {{ ref('cwt_returns') }}
where stock not in (select series from {{ ref('forecasts') }})
union
select
    'forecast',
    site,
    'No stock is forecast from this euphausiid site. Link one in data/predictors/.'
from {{ ref('euphausiids') }}
where site not in (select predictor from {{ ref('stg_predictors') }})
union
select
    'forecast',
    station,
    'No series is forecast from this lightstation. Link one in data/predictors/.'
from {{ ref('lightstation_salinity') }}
where station not in (select predictor from {{ ref('stg_predictors') }})
union
select
    'habitat',
    unit,
    'The goal rests on default values of: ' || defaults_used || '.'
from {{ ref('habitat_goals') }}
where defaults_used is not null
union
select
    'habitat',
    unit,
    format('{} streams have no length at the gradient limit in force, and add nothing to the goal.', count(*))
from (
    select unit from {{ ref('habitat') }}
    group by unit, stream
    having not bool_or(is_goal_limit)
)
group by unit
union
select
    'habitat',
    stream_id,
    'Your length is for another gradient limit than the one in force, and is not in the goal.'
from {{ ref('habitat') }}
where left_out_reason is null
group by stream_id
having bool_or(source like 'data/habitat/%') and bool_or(is_goal_limit and source not like 'data/habitat/%')
union
select
    'steelhead',
    stock,
    note
from {{ ref('steelhead_stocks') }}
where note is not null
union
select
    'NuSEDS',
    stream,
    'The population is in no unit of the sites table, so it adds to no status.'
from {{ ref('int_nuseds_populations') }}
where unit is null
union
select
    'NuSEDS',
    stream,
    'Its counts share no year with most of its unit''s, so they add to no total.'
from {{ ref('int_nuseds_populations') }}
anti join {{ fishway.result('infilled_streams', 'expected') }} using (unit, pop_id)
where unit is not null and spawners is not null
union
select
    'units',
    members.unit_group,
    'The group''s units differ in species or generation. State its own in data/units/.'
from {{ ref('unit_groups') }} as members
inner join {{ ref('units') }} as units using (unit)
anti join {{ ref('stg_units') }} as stated
    on members.unit_group = stated.unit and stated.generation_years is not null
group by members.unit_group
having count(distinct units.species) > 1 or count(distinct units.generation_years) > 1
union
select
    'RMIS',
    stock,
    format(
        '{:,} recoveries have no estimated number, so survival may be too low.',
        sum(unexpanded_recoveries)::bigint
    )
from {{ ref('rmis_broods') }}
group by stock
having sum(unexpanded_recoveries) > 0
order by all
