-- Gathers what the steps said of each row. Rows of one file with one fate and reason are counted together.
with used as (
    select * from {{ ref('int_counts_used') }}
    union
    select * from {{ ref('int_facts_used') }}
),

matched as (
    select distinct * from {{ ref('int_exclusions_matched') }}
),

-- Of two reasons for one row, the first in the catalogue is given.
set_aside as (
    select said.* from {{ ref('int_rows_set_aside') }} as said
    inner join {{ source('catalogue', 'codes') }} as codes on said.reason = codes.code
    semi join {{ source('reading', 'rows') }} using (input_table, source)
    where codes.fate is not null
    qualify row_number() over (partition by input_table, source order by codes.rank, said.facts) = 1
),

judged as (
    select
        given.*,
        case
            when adds_nothing then 'adds_nothing'
            when is_bare_exclusion and matched.source is null
                then if(given.exclusion_reason is null, 'nothing_to_restore', 'exclusion_matches_nothing')
            when given.exclusion_reason is not null then 'excluded'
            -- What is left of those is a restoration.
            when is_bare_exclusion then 'used'
            when is_blank then 'no_value'
            when used.source is not null then 'used'
            when set_aside.reason is not null then set_aside.reason
            else input_table || '_unused'
        end as code,
        if(given.exclusion_reason is null, set_aside.facts, to_json(struct_pack(given.exclusion_reason)))
            as facts
    from {{ source('reading', 'rows') }} as given
    left join used using (input_table, source)
    left join matched using (input_table, source)
    left join set_aside using (input_table, source)
)

select
    input_table,
    file,
    sheet,
    concat(file, ' [' || sheet || ']') as place,
    subject,
    code,
    coalesce(case when code != 'used' then facts end, '{}') as facts,
    count(*) as row_count,
    min("row"::bigint, 5) as first_rows
from judged
group by all

union all by name

select
    *,
    '{}'::json as facts
from {{ ref('int_agency_fates') }}
