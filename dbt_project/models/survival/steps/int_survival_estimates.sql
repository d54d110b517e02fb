-- Every estimate of a stock's survival and exploitation in a year, and every exclusion of one.
with by_brood as (
    select
        stock,
        brood_year,
        'own_rate' as basis,
        marine_survival,
        exploitation_rate,
        case when excluded then exclusion_reason end as left_out_reason,
        excluded as is_exclusion,
        source
    from {{ source('inputs', 'survival_rates') }}

    union all by name

    select
        *,
        'published_rate' as basis
    from {{ ref('stg_printed_survival_rates') }}

    {% for basis, table, year in [
        ('tag_counts', 'cwt_returns', 'brood_year'), ('terminal_counts', 'terminal_counts', 'return_year')
    ] %}
        union all by name

        select
            stock,
            {{ year }},
            '{{ basis }}' as basis,
            counts.marine_survival,
            counts.exploitation_rate,
            case when given.excluded then given.exclusion_reason else counts.left_out_reason end
                as left_out_reason,
            given.excluded as is_exclusion,
            coalesce(counts.source, given.source) as source
        from {{ ref(table) }} as counts
        full join {{ source('inputs', table) }} as given using (stock, {{ year }})
    {% endfor %}
)

select
    by_brood.* exclude (brood_year) replace (
        coalesce(return_year, brood_year + stocks.generation_years) as return_year
    )
from by_brood
inner join {{ ref('stocks') }} as stocks using (stock)
