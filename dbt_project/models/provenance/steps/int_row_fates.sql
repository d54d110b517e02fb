-- Each subject's account of its tables' rows, and of the rows that the reader merged into those.
with judged as (
    {%- for subject in fishway.subjects() %}
        select * from {{ ref('int_' ~ subject ~ '_fates') }}
        {{ 'union all' if not loop.last }}
    {%- endfor %}
),

every_row as (
    select * from judged

    union all by name

    select
        kind || 's' as input_table,
        file,
        "row",
        1 as row_count,
        'used' as outcome
    from {{ source('reading', 'species_beside_counts') }}

    union all by name

    select
        judged.* replace (
            absorbed.file as file,
            absorbed."row" as "row",
            if(adds_nothing, 'overridden: It adds nothing to another row with its key.', outcome) as outcome
        )
    from {{ source('reading', 'absorbed_rows') }} as absorbed
    inner join judged
        on
            absorbed.input_table = judged.input_table
            and absorbed.into_file = judged.file and absorbed.into_row = judged."row"
)

select
    input_table,
    file as place,
    split_part(outcome, ':', 1) as fate,
    coalesce(nullif(substr(outcome, length(fate) + 3), ''), 'It is in the analyses.') as reason,
    case when fate = 'unused' then subject end as subject,
    sum(row_count)::bigint as row_count,
    min("row"::bigint, 5) as first_rows
from every_row
group by all
