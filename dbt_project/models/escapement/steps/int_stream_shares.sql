-- The hatchery share of a unit's streams together. A stream that gives none in any year is all wild.
with counts as (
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
        any_value(renamed.stream_number) as stream_number,
        avg(spawners) as usual_spawners
    from counts
    semi join expected using (unit, pop_id)
    left join {{ fishway.result('infilled_streams', 'renamed') }} as renamed using (unit, pop_id)
    group by all
),

shares as (
    select * from {{ ref('int_own_shares') }}
    semi join streams using (unit, stream)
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
        stream,
        -- A stream keeps its share when it changes its name.
        coalesce(
            shares.share,
            avg(shares.share) filter (where stream_number is not null)
                over (partition by unit, return_year, stream_number)
        ) as known_share,
        coalesce(shares.is_filled, known_share is not null) as is_filled,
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
    coalesce(sum(coalesce(known_share, 0) * fish) / nullif(sum(fish), 0), avg(known_share)) as share,
    coalesce(sum(if(is_filled, 0, fish)) / nullif(sum(fish), 0), 1) as share_measured,
    coalesce(sum(fish) filter (where known_share is null) / nullif(sum(fish), 0), 0) as unsampled,
    sum(fish) as spawners_in_streams,
    list(stream order by stream) filter (where known_share is null) as wild_streams
from weighted
group by unit, return_year
