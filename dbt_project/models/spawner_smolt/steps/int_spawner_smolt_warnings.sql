with usable as (
    select * replace (null as left_out_reason) from {{ ref('spawner_smolt') }}
    where is_usable
)

{{ fishway.left_out('spawner_smolt', 'stream') }}

union all

select
    'convergence',
    curve,
    case outcome
        when 'not_converged' then 'The regional fit did not converge. Do not rely on it.'
        when 'alpha_not_identified'
            then
                'The counts do not identify alpha, or imply more smolts than eggs, so it rests on its '
                || 'prior and on the setting eggs_per_spawner. Do not rely on the benchmarks and harvest '
                || 'rates built on this fit. Years with few spawners would help, as would a smaller '
                || 'mu_log_alpha_sd.'
        else 'There is no regional fit: it needs three streams with counts and lengths.'
    end
from {{ ref('regional_fits') }}
where not is_converged

union all

{{ fishway.far_from_series('usable', 'stream', 'brood_year', 'spawners') }}

union all

{{ fishway.far_from_series('usable', 'stream', 'brood_year', 'smolts') }}

union all

select
    'priors',
    stream,
    format('Its {} alpha presses against the eggs of a spawner. Do not rely on its benchmarks.', curve)
from {{ ref('stream_parameters') }}
cross join {{ source('settings', 'regional_fit') }}
where is_converged and parameter = 'alpha' and q975 > 0.8 * eggs_per_spawner

union all

select
    'ages',
    stream,
    if(
        count(given_age) = 0,
        format(
            'Its smolts have no ages, so all are taken to be age {}, though {} leave at several.',
            min(age), any_value(species)
        ),
        'None of its smolts is age 1, as most coho are. Age is winters in fresh water, not years since the '
        || 'brood. Subtract 1 if need be.'
    )
from {{ ref('int_smolt_counts') }}
group by stream
having
    if(
        count(given_age) = 0,
        any_value(species) in ('steelhead', 'chinook'),
        any_value(species) = 'coho' and min(given_age) > 1
    )
