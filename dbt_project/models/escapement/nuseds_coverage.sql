select * exclude (basis) from {{ ref('int_stream_totals') }}
where basis = 'nuseds'
order by unit, return_year
