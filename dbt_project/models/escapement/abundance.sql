select
    unit,
    return_year,
    value as abundance,
    basis,
    coalesce(survey_coverage < 1, false) as is_infilled,
    exclusion_reason as left_out_reason,
    if(basis = 'hatchery_returns', hatcheries.source, coalesce(figures.source, message('sum_of_units')))
        as source
from {{ fishway.settled('unit', 'figures') }} as figures
left join (
    select
        unit,
        return_year,
        source
    from {{ ref('hatchery_abundance') }}
    where is_pooled
) as hatcheries using (unit, return_year)
where quantity = 'abundance' and value is not null
order by unit, return_year
