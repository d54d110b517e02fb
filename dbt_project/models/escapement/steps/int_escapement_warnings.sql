with used as (
    select * from {{ fishway.settled('unit', 'live') }}
    where quantity in ('spawners', 'abundance')
),

given_abundance as (
    select * from {{ ref('abundance') }}
    where basis = 'direct'
),

own_streams as (
    select * from {{ ref('stream_escapement') }}
    where source ilike 'data/stream_escapement/%'
),

members as (
    select * from {{ ref('stg_unit_groups') }}
),

contradictions as (
    select
        unit,
        return_year,
        returns.source,
        case
            when returns.value < 0.999 * counts.spawners
                then 'Abundance is below spawners, though it includes them. Is it in thousands?'
            when
                returns.basis = 'direct' and returns.value / nullif(spawners + catch, 0) not between 0.5 and 2
                then 'Abundance is over twice, or under half, what spawners and exploitation give.'
        end as fault
    from used as returns
    inner join {{ ref('escapement') }} as counts using (unit, return_year)
    where returns.quantity = 'abundance' and counts.left_out_reason is null

    union all

    select
        unit,
        return_year,
        any_value(used.source) as source,
        'Its ages add up to over 20% more or less than its abundance, to which they are scaled.' as fault
    from {{ ref('returns_by_age') }} as ages
    inner join used using (unit, return_year)
    where ages.is_whole_year and ages.left_out_reason is null and used.quantity = 'abundance'
    group by unit, return_year, used.value
    having abs(sum(ages.returns) - used.value) > 0.2 * used.value

    union all

    select
        whole.unit,
        return_year,
        whole.source,
        format('The group has less in {} than its member {}.', quantity, part.unit) as fault
    from used as whole
    inner join members on whole.unit = members.unit_group
    inner join used as part using (return_year, quantity)
    where part.unit = members.unit and whole.value < 0.999 * part.value

    union all

    select
        unit,
        return_year,
        broods.source,
        'Its spawners in spawner_recruit, which the fit uses, differ from those in escapement.' as fault
    from {{ source('inputs', 'spawner_recruit') }} as broods
    inner join used as counts using (unit)
    where
        counts.quantity = 'spawners' and counts.return_year = broods.brood_year
        and abs(broods.spawners - counts.value) > 0.05 * counts.value
),

surveyed as (
    select
        unit_group,
        unit,
        return_year
    from used
    inner join members using (unit)
    where quantity = 'spawners'
),

-- Years in which a group has some of its members' counts, but not this one's, and no count of its own.
gaps as (
    select
        members.unit_group,
        members.unit,
        years.return_year,
        total.value is not null as is_filled_in
    from members
    inner join (
        select distinct
            unit_group,
            return_year
        from surveyed
    ) as years using (unit_group)
    left join (
        select * from {{ fishway.settled('unit', 'figures') }}
        where quantity = 'spawners'
    ) as total on members.unit_group = total.unit and years.return_year = total.return_year
    anti join surveyed as own on members.unit = own.unit and years.return_year = own.return_year
    where total.value is null or total.basis = 'members'
)

{{ fishway.left_out('escapement', 'unit') }}

union all

{{ fishway.left_out('abundance', 'unit') }}

union all

select * from {{ ref('int_nuseds_warnings') }}

union all

select
    'infilling',
    unit,
    format(
        'Most of its spawners are filled in rather than counted in {}, from {} to {}. See counted_spawners.',
        {{ fishway.counted('count(*)', 'year') }}, min(return_year), max(return_year)
    )
from {{ ref('escapement') }}
where is_infilled and survey_coverage < 0.5 and left_out_reason is null
group by unit

union all

{{ fishway.far_from_series(ref('escapement'), 'unit', 'return_year', 'spawners') }}

union all

{{ fishway.far_from_series('given_abundance', 'unit', 'return_year', 'abundance') }}

union all

{{ fishway.far_from_series('own_streams', 'stream_id', 'return_year', 'spawners') }}

union all

select
    'contradiction',
    unit,
    format(
        '{} It is so in {}, first in {} ({}).',
        fault, {{ fishway.counted('count(*)', 'year') }}, min(return_year), arg_min(coalesce(source, 'The sum of its units'), return_year)
    )
from contradictions
where fault is not null
group by unit, fault

union all

select
    'groups',
    unit_group,
    format(
        '{} has no spawners in {} from {} to {}, so {}',
        unit, {{ fishway.counted('count(*)', 'year') }}, min(return_year), max(return_year),
        if(
            is_filled_in,
            'its usual share is filled in.',
            'the group has no total then. Filling in needs years in common, enough of the group counted, '
            || 'and `infill` in data/units/ not set to no.'
        )
    )
from gaps
group by unit_group, unit, is_filled_in

union all

select
    'ages',
    unit,
    format(
        'Some ages are missing in {}, so those give no abundance. Give 0 for an age with no fish.',
        array_to_string(list_sort(list(distinct return_year)), ', ')
    )
from {{ ref('returns_by_age') }}
anti join {{ ref('abundance') }} using (unit, return_year)
where not is_whole_year and left_out_reason is null
group by unit
