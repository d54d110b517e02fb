with bundled as (
    select
        region,
        stream,
        unit,
        accessible_km,
        mean_smolts,
        links.monitored_stream,
        'Bocking and Peacock 2004, Appendix B' as source
    from {{ source('bocking_2004', 'appendix_b') }}
    left join {{ source('bocking_2004', 'monitored_streams') }} as links using (stream)

    union all by name

    select
        region,
        stream,
        unit,
        lengths.gis_km as accessible_km,
        mean_smolts,
        'Noble et al. 2014, Tables 1 and 13' as source
    from {{ source('noble_2014', 'table_1') }}
    inner join {{ source('noble_2014', 'table_13') }} as lengths using (stream)
),

bundled_regions as (
    select * from {{ source('bocking_2004', 'regions') }}
    union all by name
    select * from {{ source('noble_2014', 'regions') }}
),

yields as (
    {{ fishway.revised('bundled', fishway.with_exclusions('smolt_yields'), 'region, stream') }}
),

regions as (
    {{ fishway.revised('bundled_regions', source('inputs', 'regions'), 'region') }}
)

select
    yields.*,
    (region, stream) in (select (own.region, own.stream) from bundled as own) as is_bundled,
    coalesce(regions.calibration, region) as calibration,
    regions.region_group,
    regions.group_rank,
    case
        when exclusion_reason is not null then 'excluded'
        when accessible_km + mean_smolts is null then 'length_or_yield_missing'
    end as reason,
    ln(accessible_km) as log_km,
    ln(mean_smolts) as log_smolts
from yields
left join regions using (region)
