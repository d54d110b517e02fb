with printed as (
    {{ fishway.corrected('tautz_1992', 'appendix_1', 'reach', {
        'length_km': 'double', 'lower_catchment_km2': 'double', 'upper_catchment_km2': 'double',
        'water_yield': 'double', 'low_flow_pct': 'double',
    }) }}
),

bundled as (
    select
        * replace (reach::varchar as reach),
        'Tautz et al. 1992, Appendix 1' as source
    from printed
)

{{ fishway.revised('bundled', fishway.with_exclusions('steelhead_reaches'), 'stock, reach') }}
