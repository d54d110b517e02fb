with fates as (
    select
        *,
        -- The place of a workbook's row ends with its sheet, in brackets.
        case
            when place in (select files.file from {{ ref('input_files') }} as files) then place
            else regexp_replace(place, ' \[[^][]*\]$', '')
        end as file
    from {{ ref('int_row_fates') }}
)

select
    input_table,
    file,
    fate,
    reason,
    sum(row_count)::bigint as row_count,
    arg_min(first_rows[1], (place, first_rows[1])) as first_row,
    nullif(min(place)[length(file) + 3:-2], '') as first_sheet
from fates
group by input_table, file, fate, reason
order by file, input_table, first_sheet, first_row
