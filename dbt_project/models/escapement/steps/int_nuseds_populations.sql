-- One row for each population and year. Its waterbodies are added up, and the user's counts lie over it.
with waterbodies as (
    select
        file,
        pop_id,
        return_year,
        site,
        sum(spawners) filter (where reason is null) as counted,
        count(counted) over (partition by file, pop_id, return_year) > 1 as is_beside_another,
        avg(counted) over (partition by pop_id, site) as usual
    from {{ ref('stg_nuseds_estimates') }}
    group by file, pop_id, return_year, site
),

overlapping as (
    select
        *,
        count(*) filter (where counted is not null and is_beside_another) over (partition by pop_id, site)
            as shared_years
    from waterbodies
),

-- A waterbody that is listed with no count is missing, at its usual size. One that was seldom counted
-- beside another may be the same place under an older name.
surveys as (
    select
        pop_id,
        return_year,
        coalesce(sum(usual) filter (where counted is not null) / nullif(sum(usual), 0), 1) as share_surveyed
    from overlapping
    cross join {{ source('settings', 'agencies') }}
    where counted is not null or shared_years >= min_overlap_years
    group by file, pop_id, return_year
    having count(counted) > 0
),

streams as (
    {{ fishway.respelt(ref('int_nuseds_streams')) }}
),

years as (
    select
        pop_id,
        return_year,
        sum(spawners) filter (where reason is null) as spawners,
        -- A sum is as good as its poorest part.
        arg_max(quality_class, (reason is null, coalesce(estimate_type, 0), quality_class))
            as quality_class,
        arg_max(file || ', row ' || "row", (reason is null, file, -1 * "row"::bigint)) as source
    from {{ ref('stg_nuseds_estimates') }}
    group by pop_id, return_year
),

placed as (
    select
        unit,
        pop_id,
        unnest(return_years) as return_year
    from streams
),

own as (
    select
        unit,
        pop_id,
        return_year,
        case when exclusion_reason is null then counted end as spawners,
        source
    from {{ ref('int_own_stream_counts') }}
    where speaks and pop_id is not null and (counted is not null or exclusion_reason is not null)
),

revised as (
    select
        unit,
        pop_id,
        return_year,
        case when own.pop_id is null then years.spawners else own.spawners end as spawners,
        case
            when own.pop_id is null then surveys.share_surveyed
            when own.spawners is not null then 1
        end as share_surveyed,
        years.quality_class,
        years.source,
        own.source as revised_by,
        years.spawners as recorded_spawners
    from placed
    inner join years using (pop_id, return_year)
    left join surveys using (pop_id, return_year)
    full join own using (unit, pop_id, return_year)
    where own.spawners is not null or years.source is not null
)

select
    revised.*,
    streams.stream,
    -- What becomes of its records.
    case
        when revised_by is null then null
        when spawners is null then 'excluded_in_stream_escapement'
        else 'revised_in_stream_escapement'
    end as reason
from revised
inner join streams on revised.pop_id = streams.pop_id and revised.unit is not distinct from streams.unit
