with printed as (
    {{ fishway.corrected('simpson_2001', 'table_3', 'stock, brood_year', {'jacks': 'double'}) }}
),

from_rmis as (
    select
        stock,
        brood_year,
        smolts_released,
        jacks,
        adults,
        exploitation_rate,
        source
    from {{ ref('rmis_broods') }}
    where jacks is not null or adults is not null
),

-- An RMIS brood replaces a printed one whole, since they count different tag groups.
beneath as (
    select
        printed.* exclude (marine_survival),
        'Simpson et al. 2001, Table 3' as source
    from printed
    anti join from_rmis using (stock, brood_year)

    union all by name

    select * from from_rmis
)

{{ fishway.revised('beneath', 'cwt_returns', 'stock, brood_year') }}
