-- Recruits of brood t are the adults of each age that return in t + age.
with by_brood as (
    select
        unit,
        brood_year,
        -- A brood does not wait for ages that usually hold under 2% of it.
        case when coalesce(sum(importance) filter (where adults is null), 0) < 0.02 then sum(adults) end
            as recruits,
        case when recruits is null and bool_or(is_to_come) then sum(adults) end as recruits_so_far,
        sum(proportion) filter (where adults is not null) as share_back,
        max(latest_year) filter (where proportion >= 0.02) as last_return_year,
        min(earliest_year) filter (where proportion >= 0.02) as first_return_year,
        case
            when count(survival) = count(*) then coalesce(sum(weight / survival) / nullif(sum(weight), 0), 0)
        end as smolts_per_recruit,
        bool_or(is_infilled) as has_infilled_return,
        bool_and(is_by_usual_ages) as is_by_usual_ages
    from {{ ref('int_returns_at_age') }}
    group by unit, brood_year
),

built as (
    select
        parents.unit,
        by_brood.brood_year,
        parents.spawners,
        by_brood.recruits,
        by_brood.recruits_so_far,
        by_brood.share_back,
        by_brood.last_return_year,
        by_brood.is_by_usual_ages,
        by_brood.smolts_per_recruit,
        parents.is_infilled or by_brood.has_infilled_return as is_infilled,
        parents.left_out_reason as exclusion_reason,
        parents.source
    from {{ ref('escapement') }} as parents
    inner join by_brood on parents.unit = by_brood.unit and parents.return_year = by_brood.brood_year
),

merged as (
    {{ fishway.revised('built', fishway.with_exclusions('spawner_recruit'), 'unit, brood_year') }}
),

brood_tables as (
    select
        unit,
        max(brood_year) filter (where spawners is not null) as year_written,
        max(brood_year) filter (where recruits is not null) as last_recruited
    from {{ source('inputs', 'spawner_recruit') }}
    group by unit
),

-- A table was written in its last year of spawners, if its last recruits had begun to return by then.
written as (
    select brood_tables.* from brood_tables
    inner join by_brood on brood_tables.unit = by_brood.unit and last_recruited = by_brood.brood_year
    where first_return_year <= year_written
)

select
    merged.* replace (
        coalesce(smolts, recruits * smolts_per_recruit) as smolts,
        coalesce(is_infilled, false) as is_infilled
    ),
    case
        when exclusion_reason is not null then 'excluded'
        when units.is_mixed_species then 'mixed_species'
        when rules.has_two_lines and brood_year % 2 != rules.main_line then 'other_pink_line'
        when spawners is null then 'spawners_not_known'
        -- The user's own total is unfinished too, if it is nearer to the ages so far than to a whole brood.
        when
            recruits_so_far is not null
            and coalesce(recruits <= recruits_so_far / sqrt(least(share_back, 0.98)), merged.smolts is null)
            then 'brood_unfinished'
        when
            recruits_so_far is null and recruits is not null and brood_year <= last_recruited
            and last_return_year > year_written
            then 'brood_unfinished'
        when coalesce(recruits, merged.smolts) is null then 'recruits_not_known'
        when spawners = 0 or recruits = 0 then 'zero_in_brood'
    end as reason
from merged
inner join {{ ref('units') }} as units using (unit)
inner join {{ ref('int_unit_rules') }} as rules using (unit)
left join written using (unit)
