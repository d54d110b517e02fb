with bundled as (
    select
        stream as indicator,
        smolts_per_km,
        smolts_per_km * sd_smolts / mean_smolts as sd_smolts_per_km
    from {{ source('bocking_2004', 'appendix_b') }}
    where stream in (select units.indicator from {{ source('bocking_2004', 'units') }} as units)

    union all

    -- Table 2's own yields for each km are rounded, and the text's is wrong.
    select
        stream as indicator,
        mean_smolts / lengths.gis_km as smolts_per_km,
        sd_smolts_per_km
    from {{ source('noble_2014', 'table_2') }}
    inner join {{ source('noble_2014', 'table_13') }} as lengths using (stream)
    where stream in (select units.indicator from {{ source('noble_2014', 'units') }} as units)
)

{{ fishway.revised('bundled', source('inputs', 'indicator_streams'), 'indicator') }}
