select
    stock,
    return_year,
    other.basis as other_basis,
    used.basis as used_basis,
    used.marine_survival as used_survival,
    other.marine_survival as other_survival,
    other_survival - used_survival as difference,
    -- Some published rates have only two decimals.
    abs(difference) > 0.005 as is_beyond_rounding,
    used.source as used_source,
    other.source as other_source
from {{ ref('marine_survival') }} as used
inner join {{ ref('int_survival_estimates') }} as other using (stock, return_year)
where other.basis != used.basis and other.marine_survival is not null
order by stock, return_year, other_basis
