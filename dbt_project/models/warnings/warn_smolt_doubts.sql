-- Fits to streams' smolts that should not be relied on, and ages of smolts that look wrong.
select
    case outcome
        when 'not_converged' then 'regional_fit_not_converged'
        when 'alpha_not_identified' then 'regional_alpha_not_identified'
    end as code,
    curve as subject
from {{ ref('regional_fits') }}

union all by name

select 'no_regional_fit' as code, 'regional fit' as subject, count(distinct stream) as streams
from {{ ref('spawner_smolt') }}
where
    is_in_regional_fit and 'too_few_streams' in (select fits.outcome from {{ ref('regional_fits') }} as fits)
having streams > 0

union all by name

select 'stream_alpha_at_eggs' as code, stream as subject, curve from {{ ref('stream_parameters') }}
cross join {{ source('settings', 'regional_fit') }}
where is_converged and parameter = 'alpha' and q975 > 0.8 * eggs_per_spawner

union all by name

select
    case
        when count(given_age) = 0 and species in ('steelhead', 'chinook') then 'smolts_not_aged'
        when species = 'coho' and min(given_age) > 1 then 'no_smolts_of_age_1'
    end as code,
    stream as subject,
    species,
    min(age) as age
from {{ ref('int_smolt_counts') }}
group by stream, species
