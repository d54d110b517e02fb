-- Each unit's streams, added up and filled in.
-- In a year when a whole river was counted, its tributaries' fish are already in that count.
with expected as (
    select * from {{ fishway.result('infilled_streams', 'expected') }}
),

populations as (
    select * from {{ ref('int_counted_streams') }}
),

doubled as (
    select
        parts.unit,
        parts.pop_id,
        rivers.return_year
    from {{ fishway.result('infilled_streams', 'parts') }} as parts
    inner join populations as rivers on parts.unit = rivers.unit and parts.river_id = rivers.pop_id
    where rivers.spawners > 0
),

counts as (
    select * from populations
    anti join doubled using (unit, pop_id, return_year)
),

years as (
    select
        unit,
        return_year,
        count(expected.share) as streams,
        -- A year with no total still shows what was counted.
        list(counts.spawners order by pop_id) filter (where counts.spawners is not null) as all_counts,
        list(counts.spawners order by pop_id) filter (
            where counts.spawners is not null and expected.share is not null
        )
            as counts_in_total,
        sum(counts.spawners) filter (where is_natural_alone) / nullif(sum(counts.spawners), 0)
            as natural_alone,
        -- Rounded, so that every stream surveyed is exactly 1.
        round(coalesce(sum(expected.share * counts.share_surveyed), 0), 9) as natural_coverage,
        list_sum(counts_in_total) + sum(expected.expected_spawners * (1 - coalesce(counts.share_surveyed, 0)))
            as infilled_total
    from counts
    full join expected using (unit, pop_id, return_year)
    group by unit, return_year
)

select
    unit,
    return_year,
    (
        select any_value(populations.basis) from populations
        where populations.unit = years.unit
    ) as basis,
    max(streams) over (partition by unit) as streams,
    coalesce(len(counts_in_total), len(all_counts), 0) as streams_surveyed,
    list_sum(coalesce(counts_in_total, all_counts)) as counted_spawners,
    case
        when natural_coverage > 0 and natural_coverage >= if(stated.infill is false, 1, min_survey_coverage)
            then infilled_total
    end as spawners,
    natural_alone,
    -- Streams are filled in by their natural-origin fish, and a total's coverage is of both origins.
    coalesce(round(counted_spawners / nullif(spawners, 0), 9), natural_coverage) as survey_coverage
from years
left join {{ ref('stg_units') }} as stated using (unit)
cross join {{ source('settings', 'agencies') }}
