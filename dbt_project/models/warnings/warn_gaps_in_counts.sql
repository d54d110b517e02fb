-- Years in which part of a unit's or a group's return was not counted.
with figures as (
    select * from {{ fishway.settled('unit', 'figures') }}
    where quantity = 'spawners'
),

surveyed as (
    select unit_group, unit, return_year from figures
    inner join {{ ref('stg_unit_groups') }} using (unit)
    where value is not null and reason is null
),

counted as (
    select
        unit,
        count(distinct return_year) as years,
        list(distinct return_year % 2) as pink_lines
    from surveyed
    group by unit
),

-- Years in which a group has some of its members' counts, but not this one's, and no count of its own.
members_missing as (
    select
        members.unit_group,
        members.unit,
        years.return_year,
        total.value is not null as is_filled_in,
        rules.has_two_lines and not list_contains(counted.pink_lines, years.return_year % 2)
            as is_of_other_line,
        coalesce(counted.years, 0) as years_counted
    from {{ ref('stg_unit_groups') }} as members
    inner join (select distinct unit_group, return_year from surveyed) as years using (unit_group)
    left join {{ ref('int_unit_rules') }} as rules on members.unit_group = rules.unit
    left join counted on members.unit = counted.unit
    left join figures as total on members.unit_group = total.unit and years.return_year = total.return_year
    anti join surveyed as own on members.unit = own.unit and years.return_year = own.return_year
    where total.value is null or total.basis = 'members'
),

gaps as (
    select
        case
            when is_of_other_line then 'member_of_one_line'
            when not is_filled_in then 'member_leaves_no_total'
            when years_counted < min_overlap_years then 'member_filled_from_few_counts'
            else 'member_filled_in'
        end as code,
        unit_group as subject,
        unit as member,
        return_year
    from members_missing
    cross join {{ source('settings', 'agencies') }}

    union all by name

    select 'mostly_filled_in' as code, unit as subject, return_year from {{ ref('escapement') }}
    where is_infilled and survey_coverage < 0.5 and left_out_reason is null

    union all by name

    select 'too_little_surveyed' as code, unit as subject, return_year from {{ ref('int_stream_totals') }}
    anti join (select * from figures where value is not null) as known using (unit, return_year)
    where counted_spawners > 0 and spawners is null

    union all by name

    select distinct 'ages_missing' as code, unit as subject, return_year from {{ ref('returns_by_age') }}
    anti join {{ ref('abundance') }} using (unit, return_year)
    where
        not is_whole_year and left_out_reason is null
        -- A brood table's first years lack the older ages, whose broods came before it.
        and return_year > (
            select coalesce(min(whole.return_year), 0) from {{ ref('returns_by_age') }} as whole
            where whole.unit = returns_by_age.unit and whole.is_whole_year
        )
)

select
    code,
    subject,
    member,
    count(*) as years,
    min(return_year) as first_year,
    max(return_year) as last_year,
    list(return_year order by return_year) as each_year
from gaps
group by all
