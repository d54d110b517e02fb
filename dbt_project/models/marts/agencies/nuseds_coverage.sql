with years as (
    select
        unit,
        return_year,
        count(expected.share) as streams,
        count(counts.spawners) as streams_surveyed,
        sum(counts.spawners) as counted_spawners,
        case
            when streams_surveyed = 0 then 0
            -- Rounded, so that every stream surveyed is exactly 1.
            else round(sum(expected.share) filter (where counts.spawners is not null), 9)
        end as survey_coverage,
        sum(coalesce(counts.spawners, expected.expected_spawners)) as infilled_total
    from {{ ref('int_nuseds_populations') }} as counts
    full join {{ fishway.result('infilled_streams', 'expected') }} as expected
        using (unit, pop_id, return_year)
    where unit is not null
    group by unit, return_year
)

select
    unit,
    return_year,
    max(streams) over (partition by unit) as streams,
    streams_surveyed,
    counted_spawners,
    survey_coverage,
    case
        when survey_coverage > 0 and survey_coverage >= min_survey_coverage then infilled_total
    end as spawners
from years
cross join {{ source('settings', 'agencies') }}
order by unit, return_year
