-- How streams were taken to make up their unit, and which add to no total.
with counts as (
    select * from {{ ref('int_counted_streams') }}
    where spawners is not null
),

streams as (
    select
        unit,
        pop_id,
        stream,
        basis,
        count(*) as counts,
        min(return_year) as first_year,
        max(return_year) as last_year
    from counts
    group by all
),

expected as (
    select * from {{ fishway.result('infilled_streams', 'expected') }}
),

in_total as (
    select * from streams
    inner join
        (select unit, pop_id, max(share) as share from expected group by all) as sizes
        using (unit, pop_id)
),

figures as (
    select * from {{ fishway.settled('unit', 'live') }}
    where quantity = 'spawners'
),

-- Units that have both a total of streams and a count of the whole.
spliced as (
    select
        unit,
        count(*) filter (where totals.spawners is not null and figures.basis != 'streams') as shared_years,
        count(*) filter (where totals.spawners is not null and figures.basis is null) as years_lost,
        count(*) filter (where figures.basis = 'streams') as years_used,
        any_value(scales.share_in_streams) as share_in_streams
    from figures
    full join (
        select * from {{ ref('int_stream_totals') }}
        where basis = 'streams'
    ) as totals using (unit, return_year)
    left join {{ fishway.settled('unit', 'stream_scales') }} as scales using (unit)
    group by unit
    having bool_or(figures.basis != 'streams') and bool_or(totals.basis is not null)
)

select 'stream_counted_too_seldom' as code, unit as subject, stream, counts, min_overlap_years
from streams
anti join in_total using (unit, pop_id)
anti join {{ fishway.result('infilled_streams', 'parts') }} using (unit, pop_id)
cross join {{ source('settings', 'agencies') }}

union all by name

select 'stream_renamed' as code, unit as subject, list(stream order by first_year, stream) as names
from streams
inner join {{ fishway.result('infilled_streams', 'renamed') }} using (unit, pop_id)
group by unit, stream_number

union all by name

-- The user's streams have no codes, so only the user can say.
select
    'stream_may_be_renamed' as code,
    old.unit as subject,
    old.stream,
    new.stream as later_stream,
    old.last_year,
    new.first_year
from in_total as old
-- Four years span a missed survey of a pink stream.
inner join in_total as new on old.unit = new.unit and new.first_year - old.last_year between 1 and 4
where old.basis = 'streams' and old.share / nullif(new.share, 0) between 1 / 3 and 3

union all by name

select
    unnest([
        case when years_used > 0 and share_in_streams < 1 then 'streams_scaled_to_unit' end,
        case when years_used > 0 and shared_years < min_overlap_years then 'streams_not_scaled' end,
        case when years_lost > 0 then 'streams_too_small_a_part' end
    ]) as code,
    unit as subject,
    share_in_streams,
    years_used,
    years_lost,
    min_overlap_years
from spliced
cross join {{ source('settings', 'agencies') }}
