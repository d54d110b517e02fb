select * from {{ source('reading', 'files') }}
order by file, input_table
