select
    'input file' as topic,
    file as subject,
    warning
from {{ source('reading', 'warnings') }}

union all

select
    'unused' as topic,
    coalesce(subject, place) as subject,
    format(
        '{}, row{} {}{}: {}',
        place,
        if(row_count = 1, '', 's'),
        array_to_string(first_rows, ', '),
        if(row_count > length(first_rows), format(' and {:,} more', row_count - length(first_rows)), ''),
        message_and_action(code, coalesce(facts, '{}'))
    ) as warning
from (
    select
        *,
        concat(file, ' [' || sheet || ']') as place
    from {{ ref('int_row_fates') }}
)
inner join {{ source('catalogue', 'codes') }} using (code)
where fate = 'unused'
