with judged as (
    select
        counts.*,
        streams.stream_id,
        streams.species,
        case
            when excluded then exclusion_reason
            when spawners is null or smolts is null then 'A count is missing.'
            when spawners = 0 then 'No spawners: a zero has no log-normal likelihood.'
            when smolts = 0 then 'No smolts: a zero has no log-normal likelihood.'
        end as fault
    from {{ ref('int_spawner_smolt') }} as counts
    inner join {{ ref('int_monitored_streams') }} as streams using (stream)
),

-- The regional fits are of one species: coho if it has streams enough, or else the one with most.
region as (
    select species as pooled_species
    from judged
    where fault is null and pooled and accessible_km is not null
    group by species
    order by species = 'coho' and count(distinct stream) >= 3 desc, count(distinct stream) desc, species
    limit 1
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
    fault is null as is_usable,
    fault is null and pooled and accessible_km is not null and species = pooled_species as is_in_regional_fit,
    case
        when fault is not null then fault
        when not pooled then 'The stream is not pooled in the regional fits.'
        when accessible_km is null then 'The stream has no accessible_km.'
        when species != pooled_species
            then
                format(
                    'The stream is {}, and the regional fits are of {}. `pooled` chooses their streams.',
                    species, pooled_species
                )
    end as left_out_reason,
    source,
    correction,
    species
from judged
left join region on true
order by stream, brood_year
