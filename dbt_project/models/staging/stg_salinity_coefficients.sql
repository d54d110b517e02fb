{{ fishway.revised(
    source('defaults', 'salinity_coefficients'), source('inputs', 'salinity_coefficients'), 'series'
) }}
