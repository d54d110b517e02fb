-- Every estimate of a stock's survival in a year, with the one order of precedence among them.
select
    stock,
    brood_year + stocks.return_age as return_year,
    case when is_own_rate then 1 else 4 end as precedence,
    case when is_own_exploitation then 1 else 4 end as exploitation_precedence,
    case when is_own_rate then 'own_rate' else 'published_rate' end as basis,
    is_from_other_series and not is_own_rate as is_from_other_series,
    marine_survival,
    exploitation_rate,
    case when excluded then exclusion_reason end as left_out_reason,
    source
from {{ ref('stg_survival_rates') }}
inner join {{ ref('stocks') }} as stocks using (stock)

{% for basis, counts in [('tag_counts', 'cwt_returns'), ('terminal_counts', 'terminal_counts')] %}
    union all

    select
        stock,
        return_year,
        {{ loop.index + 1 }} as precedence,
        precedence as exploitation_precedence,
        '{{ basis }}' as basis,
        false as is_from_other_series,
        marine_survival,
        exploitation_rate,
        left_out_reason,
        source
    from {{ ref(counts) }}
{% endfor %}
