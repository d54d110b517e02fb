select * from {{ fishway.result('region_covariance', 'means') }}
