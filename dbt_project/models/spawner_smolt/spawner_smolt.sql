with broods as (
    select
        counts.*,
        streams.stream_id,
        streams.species
    from {{ ref('int_spawner_smolt') }} as counts
    inner join {{ ref('int_monitored_streams') }} as streams using (stream)
),

-- The regional fits are of one species: coho if it has streams enough, or else the one with most.
region as (
    select species as pooled_species
    from broods
    where reason is null and pooled and accessible_km is not null
    group by species
    order by species = 'coho' and count(distinct stream) >= 3 desc, count(distinct stream) desc, species
    limit 1
),

judged as (
    select
        *,
        case
            when reason is not null then reason
            when not pooled then 'stream_not_pooled'
            when accessible_km is null then 'stream_has_no_length'
            when species != pooled_species then 'stream_of_another_species'
        end as not_in_region
    from broods
    left join region on true
)

select
    stream_id,
    stream,
    brood_year,
    spawners,
    smolts,
    accessible_km,
    spawners / accessible_km as spawners_per_km,
    smolts / accessible_km as smolts_per_km,
    reason is null as is_usable,
    not_in_region is null as is_in_regional_fit,
    message(not_in_region, judged) as left_out_reason,
    source,
    correction,
    species
from judged
order by stream, brood_year
