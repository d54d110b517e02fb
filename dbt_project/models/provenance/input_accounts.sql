select
    input_table,
    file,
    codes.fate,
    message_and_action(code, facts) as reason,
    sum(row_count)::bigint as row_count,
    first(first_rows[1] order by sheet nulls first, first_rows[1]) as first_row,
    first(sheet order by sheet nulls first) as first_sheet
from {{ ref('int_row_fates') }}
left join {{ source('catalogue', 'codes') }} as codes using (code)
group by all
order by file, input_table, first_sheet, first_row
