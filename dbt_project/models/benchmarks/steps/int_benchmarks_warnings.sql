with own_broods as (
    select * from {{ ref('brood_table') }}
    semi join {{ source('inputs', 'spawner_recruit') }} using (unit, brood_year)
)

select
    'convergence' as topic,
    unit as subject,
    format(
        'The {} fit to {} recruits, with capacity CV {:g}, did not converge.',
        curve,
        recruit_stage,
        capacity_cv
    ) as warning
from {{ ref('unit_fits') }}
where outcome = 'not_converged'

union all

select
    'short series',
    unit,
    format('No fitted benchmarks: {} brood years have both spawners and recruits.', observations)
from {{ ref('unit_fits') }}
where
    is_default
    and outcome = 'too_few_years'
    and (observations > 0 or unit in (select measured.unit from {{ ref('abundance') }} as measured))

union all

select
    catalogue.topic,
    unit,
    message(code, facts)
from {{ ref('int_fit_cautions') }}
inner join {{ source('catalogue', 'codes') }} as catalogue using (code)

union all

select
    'forecast',
    unit,
    'No forecast, and no recruits to fit: those need exploitation rates, even if they are 0.'
from {{ ref('escapement') }}
anti join {{ ref('abundance') }} using (unit)
where unit not in (select broods.unit from {{ ref('int_unit_broods') }} as broods)

union all

{{ fishway.far_from_series('own_broods', 'unit', 'brood_year', 'recruits') }}

union all

select
    'contradiction',
    unit,
    format('It has more adult recruits than smolts in brood {} ({}).', brood_year, source)
from own_broods
where recruits > smolts and left_out_reason is null

union all

{{ fishway.left_out('brood_table', 'unit', "(unit, brood_year) in (select (unit, brood_year) from " ~ ref('int_broods') ~ " where reason = 'zero_in_brood')") }}
