-- A unit's hatchery share by its streams: that of the streams that give any, weighted by their spawners.
with shares as (
    select * from {{ ref('int_own_shares') }}
    where stream != ''
),

counts as (
    select * from {{ ref('int_counted_streams') }}
    where spawners is not null
),

expected as (
    select * from {{ fishway.result('infilled_streams', 'expected') }}
),

streams as (
    select
        unit,
        pop_id,
        stream,
        avg(spawners) as usual_spawners
    from counts
    semi join expected using (unit, pop_id)
    group by all
),

years as (
    select distinct
        unit,
        return_year
    from shares
),

weighted as (
    select
        unit,
        return_year,
        shares.share,
        shares.is_filled,
        case
            when count(expected.share) over (partition by unit, return_year) = 0 then usual_spawners
            when expected.share is not null then coalesce(counts.spawners, expected_spawners)
            else 0
        end as fish
    from streams
    inner join years using (unit)
    left join shares using (unit, stream, return_year)
    left join counts using (unit, pop_id, return_year)
    left join expected using (unit, pop_id, return_year)
)

select
    unit,
    return_year,
    coalesce(sum(share * fish) / nullif(sum(fish) filter (where share is not null), 0), avg(share)) as share,
    coalesce(sum(if(is_filled is false, fish, 0)) / nullif(sum(fish), 0), 1) as share_measured
from weighted
group by unit, return_year
having count(weighted.share) > 0
