{{ fishway.revised(source('defaults', 'salinity_coefficients'), 'salinity_coefficients', 'series') }}
