{{ fishway.left_out('cwt_returns', 'stock') }}

union all

{{ fishway.left_out('terminal_counts', 'stock') }}

union all

select * from {{ ref('int_rmis_warnings') }}

union all

{{ fishway.far_from_series(ref('marine_survival'), 'stock', 'brood_year', 'marine_survival', is_fish=false) }}

union all

select
    'survival',
    stock,
    format(
        'Forecasts use only its counts, since two accounts of a stock are never spliced. That drops {} of '
        || 'published rates. To keep those, give the new years as rates in data/survival_rates/ instead.',
        {{ fishway.counted('count(*)', 'year') }}
    )
from {{ ref('marine_survival') }}
where
    marine_survival is not null and not is_forecast_series
    and stock not in (select printed.stock from {{ ref('stg_printed_cwt_returns') }} as printed)
group by stock

union all

select
    'survival',
    stated.unit,
    format(
        'Its reference unit, {}, lends it no survival: {}.',
        stated.reference_unit,
        if(own.species = other.species, 'it has no index in data/index_stocks/', 'they differ in species')
    )
from {{ source('inputs', 'units') }} as stated
inner join {{ ref('units') }} as own using (unit)
inner join {{ ref('units') }} as other on stated.reference_unit = other.unit
where
    own.species != other.species or other.unit not in (
        select indices.unit from {{ ref('survival_index') }} as indices
        where indices.marine_survival is not null
    )
