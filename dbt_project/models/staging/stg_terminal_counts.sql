with bundled as (
    select
        counts.* exclude (counted_jacks, hatchery_adults),
        exclusions.reason is not null as excluded,
        exclusions.reason as exclusion_reason,
        'Simpson et al. 2001, Tables 4 and 8' as source
    from {{ source('simpson_2001', 'table_4') }} as counts
    left join {{ source('simpson_2001', 'exclusions') }} as exclusions
        on counts.stock = exclusions.series and counts.return_year = exclusions.return_year
)

{{ fishway.revised('bundled', 'terminal_counts', 'stock, return_year') }}
