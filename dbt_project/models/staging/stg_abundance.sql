with bundled as (
    select
        printed.unit,
        printed.return_year,
        1000 * printed.abundance_thousands as abundance,
        case when restored.source is null then exclusions.reason end as exclusion_reason,
        'Simpson et al. 2001, Table 11' as source
    from {{ source('simpson_2001', 'table_11') }} as printed
    left join {{ source('simpson_2001', 'exclusions') }} as exclusions
        on printed.unit = exclusions.series and printed.return_year = exclusions.return_year
    left join {{ source('restorations', 'abundance') }} as restored
        on printed.unit = restored.unit and printed.return_year = restored.return_year
)

{{ fishway.revised('bundled', fishway.with_exclusions('abundance'), 'unit, return_year') }}
