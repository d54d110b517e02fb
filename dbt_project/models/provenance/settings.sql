select * from {{ source('settings', 'listed') }}
