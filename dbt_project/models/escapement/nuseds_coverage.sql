with years as (
    select
        unit,
        return_year,
        count(expected.share) as streams,
        count(counts.spawners) as streams_surveyed,
        sum(counts.spawners) as counted_spawners,
        -- Rounded, so that every stream surveyed is exactly 1.
        round(coalesce(sum(expected.share * counts.share_surveyed), 0), 9) as survey_coverage,
        sum(counts.spawners) + sum(expected.expected_spawners * (1 - coalesce(counts.share_surveyed, 0)))
            as infilled_total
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
        when survey_coverage > 0 and survey_coverage >= if(stated.infill is false, 1, min_survey_coverage)
            then infilled_total
    end as spawners
from years
left join {{ ref('stg_units') }} as stated using (unit)
cross join {{ source('settings', 'agencies') }}
order by unit, return_year
