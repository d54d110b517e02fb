-- Every figure that a table gives for a unit's year, and every exclusion of one.
with zeros as (
    select
        unit,
        zero_is_unsurveyed
    from {{ ref('int_count_rules') }}
),

own_shares as (
    select * from {{ ref('int_own_shares') }}
    where stream = ''
),

of_both_origins as (
    select
        own.* replace ({{ fishway.all_spawners('own_shares.share') }} as spawners),
        own_shares.share,
        {{ fishway.is_natural_alone('own_shares.share') }}::double as natural_alone
    from {{ fishway.with_exclusions('escapement') }} as own
    left join own_shares using (unit, return_year)
),

given as (
    select
        *,
        'escapement' as basis,
        'escapement' as input_table,
        if(spawners = 0 and zero_is_unsurveyed, null, catch / nullif(catch + spawners, 0)) as rate_by_catch,
        if(exploitation_rate is null, catch, null) as catch_behind_rate
    from of_both_origins
    left join zeros using (unit)
),

counts as (
    select
        * exclude (zero_is_unsurveyed)
        replace (coalesce(exploitation_rate, rate_by_catch) as exploitation_rate),
        case
            when hatchery_spawners is not null and spawners is null then 'only_hatchery_fish'
            when catch is not null and spawners is null and exploitation_rate is null
                then 'catch_without_spawners'
        end as reason
    from given

    union all by name

    select
        *,
        'published' as basis
    from {{ ref('stg_printed_escapement') }}
),

all_counts as (
    select * from counts

    union all by name

    select
        unit,
        brood_year as return_year,
        'spawner_recruit' as basis,
        spawners,
        source
    from {{ source('inputs', 'spawner_recruit') }}
    where spawners is not null

    union all by name

    select
        unit,
        return_year,
        basis,
        spawners,
        survey_coverage,
        natural_alone,
        if(basis = 'nuseds', 'NuSEDS', message('sum_of_streams')) as source
    from {{ ref('int_stream_totals') }}
),

-- A share's coverage is the part of the spawners whose origin was measured in that year.
shares as (
    select
        *,
        coalesce(input_table, 'nearest_years') as basis,
        if(is_filled, 0, 1) as survey_coverage
    from own_shares
    union all by name
    select
        *,
        'streams' as basis,
        share_measured as survey_coverage,
        spawners_in_streams as share_of
    from {{ ref('int_stream_shares') }}
),

rates as (
    select * exclude (exclusion_reason, reason) from counts
    union all by name
    select * replace ('index' as basis) from {{ ref('survival_index') }}
),

returns as (
    select
        *,
        'direct' as basis,
        'abundance' as input_table
    from (
        select * from {{ ref('stg_abundance') }}
        union all by name
        -- One that matches no estimate still holds for an abundance from any other source.
        select * from {{ source('exclusions', 'abundance') }}
        where is_bare_exclusion
    )

    union all by name

    -- Where none escaped, no rate can give the return.
    select
        unit,
        return_year,
        basis,
        catch as abundance,
        source
    from given
    where (rate_by_catch = 1 or (share = 1 and catch_behind_rate > 0)) and exclusion_reason is null

    union all by name

    select
        unit,
        return_year,
        'returns_by_age' as basis,
        sum(ages.returns order by age) as abundance,
        arg_min(source, age) as source
    from {{ ref('returns_by_age') }} as ages
    where is_whole_year and left_out_reason is null
    group by unit, return_year
),

offers as (
    select
        * replace (if(spawners = 0 and zero_is_unsurveyed, 'zero_is_unsurveyed', reason) as reason),
        'spawners' as quantity,
        if(zero_is_unsurveyed, nullif(spawners, 0), spawners) as value
    from all_counts
    left join zeros using (unit)

    union all by name

    select * from (unpivot rates on exploitation_rate, marine_survival into name quantity value value)

    union all by name

    select
        *,
        'abundance' as quantity,
        abundance as value
    from returns

    union all by name

    select
        *,
        'hatchery_share' as quantity,
        share as value
    from shares
    semi join all_counts using (return_year)
)

-- What follows `reason` travels with the value, to the marts.
select
    unit as subject,
    return_year,
    quantity,
    basis,
    value,
    exclusion_reason,
    reason,
    input_table,
    source,
    survey_coverage,
    share_of,
    if(quantity = 'hatchery_share', coalesce(unsampled, 0), null) as unsampled,
    if(quantity = 'spawners', natural_alone, null) as natural_alone,
    if(quantity = 'exploitation_rate', catch_behind_rate, null) as catch
from offers
