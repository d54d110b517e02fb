-- Years in which two of a unit's figures cannot both be right. Both are still used.
with counts as (
    select * from {{ ref('escapement') }}
    where left_out_reason is null
),

returns as (
    select * from {{ ref('abundance') }}
    where left_out_reason is null
),

totals as (
    select unit, return_year, 'spawners' as quantity, spawners as value, source from counts
    union all
    select unit, return_year, 'abundance', abundance, source from returns
),

years as (
    select
        case
            when abundance < 0.999 * natural_spawners then 'abundance_below_spawners'
            when basis = 'direct' and abundance / nullif(natural_spawners + catch, 0) not between 0.5 and 2
                then 'abundance_far_from_spawners'
        end as code,
        unit,
        return_year,
        returns.source
    from returns
    inner join counts using (unit, return_year)

    union all by name

    select 'ages_far_from_abundance' as code, unit, return_year, returns.source
    from {{ ref('returns_by_age') }} as ages
    inner join returns using (unit, return_year)
    where ages.is_whole_year and ages.left_out_reason is null
    group by unit, return_year, returns.source, abundance
    having abs(sum(ages.returns) - abundance) > 0.2 * abundance

    union all by name

    select 'group_below_member' as code, whole.unit, return_year, whole.source, quantity, part.unit as member
    from totals as whole
    inner join {{ ref('stg_unit_groups') }} as members on whole.unit = members.unit_group
    inner join totals as part using (return_year, quantity)
    where part.unit = members.unit and whole.value < 0.999 * part.value

    union all by name

    select 'streams_exceed_unit' as code, unit, return_year, counts.source
    from {{ ref('int_stream_totals') }} as streams
    inner join counts using (unit, return_year)
    where
        streams.basis = 'streams'
        and streams.counted_spawners > 1.05 * counts.spawners
        and not counts.is_infilled
        and (unit, return_year) in (
            select (lost.unit, lost.return_year) from {{ fishway.settled('unit', 'set_aside') }} as lost
            where lost.basis = 'streams' and lost.quantity = 'spawners'
        )

    union all by name

    select 'brood_spawners_differ' as code, unit, return_year, broods.source
    from {{ source('inputs', 'spawner_recruit') }} as broods
    inner join counts using (unit)
    where
        counts.return_year = broods.brood_year
        and abs(broods.spawners - counts.spawners) > 0.05 * counts.spawners

    union all by name

    select 'more_recruits_than_smolts' as code, unit, brood_year as return_year, source
    from {{ ref('int_broods') }}
    where is_users and recruits > smolts and reason is null
)

select
    code,
    unit as subject,
    quantity,
    member,
    count(*) as years,
    min(return_year) as first_year,
    arg_min(source, return_year) as source
from years
where code is not null
group by all
