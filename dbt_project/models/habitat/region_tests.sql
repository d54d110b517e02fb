select * from {{ fishway.result('region_covariance', 'tests') }}
