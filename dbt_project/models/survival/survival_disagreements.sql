select
    used.stock,
    used.return_year,
    other.basis as other_basis,
    used.basis as used_basis,
    used.marine_survival as used_survival,
    other.value as other_survival,
    other_survival - used_survival as difference,
    -- Some published rates have only two decimals.
    abs(difference) > 0.005 as is_beyond_rounding,
    used.source as used_source,
    other.source as other_source
from {{ ref('marine_survival') }} as used
inner join {{ ref('int_stock_offers') }} as other
    on used.stock = other.subject and used.return_year = other.return_year
where other.quantity = 'stock_survival' and other.basis != used.basis and other.value is not null
order by used.stock, used.return_year, other_basis
