select * exclude (omitted_region, omitted_stream, is_fitted) from {{ ref('int_regressions') }}
where omitted_stream = ''
