-- A user's values that are likelier a slip than a season: less than one fish, or eight times beyond the
-- median of five or more years and far outside their spread too.
with stream_counts as (
    select * from {{ ref('stream_escapement') }}
    semi join {{ ref('int_own_stream_counts') }} using (source)
    where left_out_reason is null
),

own_broods as (
    select * from {{ ref('int_broods') }}
    where is_users and reason is null
),

series as (
    select
        'escapement' as mart,
        unit as subject,
        return_year as year,
        'spawners' as quantity,
        spawners as value,
        source
    from {{ ref('escapement') }} where left_out_reason is null
    union all
    select 'abundance', unit, return_year, 'abundance', abundance, source
    from {{ ref('abundance') }} where left_out_reason is null and basis = 'direct'
    union all
    select 'marine_survival', stock, brood_year, 'marine survival', marine_survival, source
    from {{ ref('marine_survival') }} where left_out_reason is null
    union all
    select 'stream_escapement', stream_id, return_year, 'spawners', spawners, source from stream_counts
    union all
    select 'brood_table', unit, brood_year, 'recruits', recruits, source from own_broods
    {%- for quantity in ['spawners', 'smolts'] %}
        union all
        select 'spawner_smolt', stream, brood_year, '{{ quantity }}', {{ quantity }}, source
        from {{ ref('spawner_smolt') }} where is_usable
    {%- endfor %}
),

measured as (
    select
        *,
        mart != 'marine_survival' and value < 1 as is_a_fraction,
        median(ln(value)) over same_series as usual_log,
        1.4826 * mad(ln(value)) over same_series as spread,
        count(*) over same_series as years
    from series
    where value > 0
    window same_series as (partition by mart, subject, quantity)
)

select
    *,
    if(is_a_fraction, 'less_than_one_fish', 'far_from_usual') as code,
    exp(usual_log) as usual
from measured
semi join {{ source('reading', 'rows') }} using (source)
where is_a_fraction or (years >= 5 and abs(ln(value) - usual_log) > greatest(ln(8), 5 * spread))
-- Many such years are a cycle or a change, and no slip.
qualify is_a_fraction or count(*) over (partition by mart, subject, quantity) <= greatest(2, years / 10)
