with beneath as (
    select * from {{ ref('stg_printed_escapement') }}
    union all by name
    select
        unit,
        return_year,
        spawners,
        survey_coverage,
        'NuSEDS' as source
    from {{ ref('nuseds_coverage') }}
),

merged as (
    {{ fishway.revised('beneath', 'escapement', 'unit, return_year') }}
),

counted as (
    select merged.* replace (case when own.spawners is null then survey_coverage end as survey_coverage)
    from merged
    left join {{ source('inputs', 'escapement') }} as own using (unit, return_year)
),

broods as (
    select
        unit,
        brood_year as return_year,
        spawners,
        source
    from {{ source('inputs', 'spawner_recruit') }}
    where spawners is not null and excluded is not true
),

given as (
    select
        unit,
        return_year,
        counted.* exclude (unit, return_year, spawners, survey_coverage, source),
        coalesce(counted.spawners, broods.spawners) as spawners,
        counted.spawners is null and broods.spawners is not null as is_from_broods,
        case when not is_from_broods then counted.survey_coverage end as survey_coverage,
        case when is_from_broods then broods.source else counted.source end as source
    from counted
    full join broods using (unit, return_year)
),

with_indices as (
    select
        unit,
        return_year,
        given.spawners,
        coalesce(given.exploitation_rate, indices.exploitation_rate) as exploitation_rate,
        given.marine_survival,
        given.survey_coverage,
        case when given.excluded then given.exclusion_reason end as left_out_reason,
        given.source
    from given
    left join {{ ref('survival_index') }} as indices using (unit, return_year)
),

members as (
    select
        *,
        count(*) over (partition by unit_group) as group_size
    from {{ ref('unit_groups') }}
),

summed as (
    select
        members.unit_group as unit,
        return_year,
        sum(spawners) as group_spawners,
        case
            when count(*) filter (where exploitation_rate < 1) = count(*)
                then 1 - group_spawners / nullif(sum(spawners / (1 - exploitation_rate)), 0)
        end as exploitation_rate,
        min(survey_coverage) as survey_coverage
    from with_indices
    inner join members using (unit)
    where spawners is not null and left_out_reason is null
    group by members.unit_group, members.group_size, return_year
    having count(*) = members.group_size
),

combined as (
    select
        unit,
        return_year,
        coalesce(own.spawners, summed.group_spawners) as spawners,
        coalesce(own.exploitation_rate, summed.exploitation_rate, indices.exploitation_rate)
            as exploitation_rate,
        coalesce(own.marine_survival, indices.marine_survival) as marine_survival,
        coalesce(own.survey_coverage, summed.survey_coverage) as survey_coverage,
        own.left_out_reason,
        coalesce(own.source, 'The sum of its units') as source
    from with_indices as own
    full join summed using (unit, return_year)
    left join {{ ref('survival_index') }} as indices using (unit, return_year)
)

select
    unit,
    return_year,
    spawners,
    exploitation_rate,
    spawners * exploitation_rate / nullif(1 - exploitation_rate, 0) as catch,
    marine_survival,
    survey_coverage,
    coalesce(spawners is not null and survey_coverage < 1, false) as is_infilled,
    left_out_reason,
    source
from combined
order by unit, return_year
