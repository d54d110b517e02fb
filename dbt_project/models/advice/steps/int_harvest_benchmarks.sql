-- The benchmarks that status uses, as equally likely values: a hundred if they are fitted, or else one.
with fitted as (
    select
        unit,
        -- A draw that is not viable falls short at any escapement.
    {%- for name, value in [('lower', 'sgen'), ('upper', 'upper_share_of_smsy * smsy')] %}
        unnest(quantile_disc(
            coalesce({{ value }}, 'infinity'), list_transform(range(100), lambda n: (n + 0.5) / 100)
            )) as {{ name }}{{ ',' if not loop.last }}
    {%- endfor %}
    from {{ fishway.result('unit_posteriors', 'default_draws') }}
    cross join {{ source('settings', 'status') }}
    group by unit
)

select
    used.unit,
    coalesce(fitted.lower, used.lower_benchmark) as lower,
    coalesce(fitted.upper, used.upper_benchmark) as upper
from {{ ref('int_status_benchmarks') }} as used
inner join {{ ref('units') }} as units using (unit)
inner join {{ ref('int_unit_rules') }} as rules using (unit)
left join fitted on used.unit = fitted.unit and used.benchmark_source = 'fitted'
where
    used.benchmark_source != 'none' and not units.is_mixed_species and not rules.has_two_scales
    and (used.benchmark_source = 'user' or not units.is_bin)
