-- Every figure that a table gives for a unit's year, and every exclusion of one.
with zero_is_blank as (
    -- Units whose zeros stand for years without a count.
    select unit from {{ ref('units') }}
    inner join {{ ref('stg_species') }} as species using (species)
    left join {{ ref('stg_units') }} as stated using (unit)
    where coalesce(stated.zero_counts, species.zero_counts) = 'unsurveyed'
),

given as (
    select listed.* replace (if(zero_is_blank.unit is not null and spawners = 0, null, catch) as catch)
    from {{ source('inputs', 'escapement') }} as listed
    left join zero_is_blank using (unit)
),

counts as (
    select
        unit,
        return_year,
        'escapement' as basis,
        spawners,
        coalesce(exploitation_rate, catch / nullif(catch + spawners, 0)) as exploitation_rate,
        marine_survival,
        source
    from given
    where excluded or not is_bare_exclusion

    union all by name

    select
        *,
        'published' as basis
    from {{ ref('stg_printed_escapement') }}
),

-- An exclusion is of the year's spawners. The rates beside them go too, but an index may stand in.
from_counts as (
    select
        figures.*,
        exclusions.exclusion_reason as left_out_reason,
        quantity = 'spawners' and exclusions.excluded as is_exclusion
    from (
        select * from counts
        unpivot include nulls (value for quantity in (spawners, exploitation_rate, marine_survival))
    ) as figures
    left join (
        select * from {{ source('inputs', 'escapement') }}
        where excluded
    ) as exclusions using (unit, return_year)
    where quantity = 'spawners' or value is not null
),

from_index as (
    unpivot (
        select
            unit,
            return_year,
            exploitation_rate,
            marine_survival
        from {{ ref('survival_index') }}
    ) on exploitation_rate, marine_survival into name quantity value value
),

gathered as (
    select * from from_counts

    union all by name

    -- Where none escaped, no rate can give the return.
    select
        unit,
        return_year,
        'abundance' as quantity,
        'escapement' as basis,
        catch as value,
        source
    from given
    where spawners = 0 and catch > 0 and excluded is not true

    union all by name

    select
        unit,
        brood_year as return_year,
        'spawners' as quantity,
        'spawner_recruit' as basis,
        spawners as value,
        source
    from {{ source('inputs', 'spawner_recruit') }}
    where spawners is not null and excluded is not true

    union all by name

    select
        unit,
        return_year,
        'spawners' as quantity,
        'nuseds' as basis,
        spawners as value,
        survey_coverage,
        'NuSEDS' as source
    from {{ ref('nuseds_coverage') }}

    union all by name

    select
        *,
        'index' as basis,
        'Its indicator stocks' as source
    from from_index

    union all by name

    select
        unit,
        return_year,
        'abundance' as quantity,
        'direct' as basis,
        abundance as value,
        case when excluded then exclusion_reason end as left_out_reason,
        excluded as is_exclusion,
        source
    from {{ ref('stg_abundance') }}

    union all by name

    select
        unit,
        return_year,
        'abundance' as quantity,
        'returns_by_age' as basis,
        sum(returns order by age) as value,
        arg_min(source, age) as source
    from {{ ref('returns_by_age') }}
    where is_whole_year and left_out_reason is null
    group by unit, return_year

    union all by name

    -- These may be meant for an abundance from any other source.
    select
        unit,
        return_year,
        'abundance' as quantity,
        'direct' as basis,
        exclusion_reason as left_out_reason,
        true as is_exclusion,
        source
    from {{ source('inputs', 'abundance') }}
    where is_bare_exclusion and excluded
)

select
    gathered.* replace (
        if(quantity = 'spawners' and zero_is_blank.unit is not null, nullif(value, 0), value) as value
    )
from gathered
left join zero_is_blank using (unit)
