-- The user's stream counts and exclusions. Of two spellings of one stream and year, one speaks for both.
with given as (
    select
        *,
        stream as spelling
    from {{ fishway.with_exclusions('stream_escapement') }}
    where exclusion_reason is not null or {{ fishway.has_a_count() }} or hatchery_spawners is not null
),

counts as (
    select
        unit,
        stream,
        return_year,
        spelling,
        {{ fishway.all_spawners('coalesce(shares.share, of_unit.share)') }} as counted,
        {{ fishway.is_natural_alone('coalesce(shares.share, of_unit.share)') }} as is_natural_alone,
        min(exclusion_reason) over same_year as exclusion_reason,
        named.source,
        row_number() over (same_year order by counted is null, spelling != stream, spelling) = 1 as speaks
    from ({{ fishway.respelt('given') }}) as named
    left join {{ ref('int_own_shares') }} as shares using (unit, stream, return_year)
    left join (
        select * exclude (stream) from {{ ref('int_own_shares') }}
        where stream = ''
    ) as of_unit using (unit, return_year)
    window same_year as (partition by unit, stream, return_year)
),

-- A count of a stream that holds several populations cannot be shared out among them.
populations as (
    select
        unit,
        stream,
        min(pop_id) as pop_id
    from ({{ fishway.respelt(ref('int_nuseds_streams')) }})
    group by unit, stream
    having count(*) = 1
)

select
    *,
    case
        when exclusion_reason is not null then 'excluded'
        when counted is null then 'only_hatchery_fish'
        when counted = 0 and zero_is_unsurveyed and pop_id is null then 'zero_is_unsurveyed'
        when not speaks then 'count_under_another_spelling'
        when pop_id is null and unit in (select streams.unit from {{ ref('int_nuseds_streams') }} as streams)
            then 'stream_not_in_nuseds'
    end as reason
from counts
left join populations using (unit, stream)
left join {{ ref('int_count_rules') }} using (unit)
