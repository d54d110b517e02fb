-- Every estimate of a stock's survival and exploitation in a year, and every exclusion of one.
with estimates as (
    select
        *,
        'own_rate' as basis,
        'survival_rates' as input_table
    from {{ fishway.with_exclusions('survival_rates') }}

    union all by name

    select
        *,
        'published_rate' as basis
    from {{ ref('stg_printed_survival_rates') }}

    {% for basis, table, model in [
        ('tag_counts', 'cwt_returns', 'int_tag_counts'),
        ('terminal_counts', 'terminal_counts', 'stg_terminal_counts'),
    ] %}
        union all by name

        select
            *,
            '{{ basis }}' as basis,
            '{{ table }}' as input_table
        from (
            select * from {{ ref(model) }}
            union all by name
            -- One that matches no counts still holds for the rates beneath them.
            select * from {{ source('exclusions', table) }}
            where is_bare_exclusion
        )
    {% endfor %}
)

select
    stock as subject,
    coalesce(return_year, brood_year + stocks.generation_years) as return_year,
    quantity,
    basis,
    value,
    exclusion_reason,
    reason,
    input_table,
    source,
    is_from_other_series
from (
    select * from estimates
    unpivot include nulls (
        value for quantity in (marine_survival as stock_survival, exploitation_rate as stock_exploitation)
    )
) as rates
inner join {{ ref('stocks') }} as stocks using (stock)
