select * exclude (omitted_region, omitted_stream) from {{ ref('int_regressions') }}
where omitted_stream = ''
