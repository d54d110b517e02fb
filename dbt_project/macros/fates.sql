{#
    What became of each row of an input table, for a subject's `fates` model. An outcome is `used`, or
    `overridden: `, `excluded: ` or `unused: ` and a reason, which for an unused row ends with the mend.

    The caller gives the `when` clauses that are the table's own. They see the row as `given`, and as
    `found` the row of `mart` with its `key`. `rows` names a CTE, where the table needs preparing.
#}
{% macro fates(table, subject, mart=none, key=none, rows=none) -%}
select
    '{{ table }}' as input_table,
    given.file,
    given."row",
    1 as row_count,
    given.{{ subject }} as subject,
    case
        {%- if mart %}
        when given.is_bare_exclusion and found.is_found is null
            then 'unused: The exclusion matches no row. Correct its name or year, or remove it.'
        {%- endif %}
        when given.excluded_for is not null then 'excluded: ' || given.excluded_for
        when given.is_blank and not given.is_bare_exclusion
            then 'unused: The row has no value. Fill it in when you have one.'
        {{ caller() if caller is defined }}
        else 'used'
    end as outcome
from {{ rows or source('inputs', table) }} as given
{%- if mart %}
left join (select *, true as is_found from {{ mart }}) as found using ({{ key }})
{%- endif %}
{%- endmacro %}


{# The same for an agency's records, which are too many to name. `rows` has their `outcome`. #}
{% macro agency_fates(table, rows, records='1') -%}
select
    '{{ table }}' as input_table,
    file || coalesce(' [' || sheet || ']', '') as file,
    min("row") as "row",
    sum({{ records }}) as row_count,
    null as subject,
    case
        when outcome like 'used%' then 'used'
        when outcome not like 'not used: %' then outcome
        when outcome like '%excluded%' then 'excluded: ' || {{ fishway.sentence('outcome[11:]') }}
        when regexp_matches(outcome, 'a later |repeats')
            then 'overridden: ' || {{ fishway.sentence('outcome[11:]') }}
        else 'unused: ' || {{ fishway.sentence('outcome[11:]') }} || case
            when outcome like '%no release record' then ' Add the releases to data/rmis/.'
            when outcome like '%species%' then ' See data/species/ and data/rmis_stocks/.'
            when outcome like '%no stock named' then ' Name one in data/rmis_stocks/.'
            when outcome like '%class too poor' then ' The setting max_estimate_type admits poorer classes.'
            when regexp_matches(outcome, 'no (survey|count)')
                then ' Put any count that you have in data/stream_escapement/.'
            else ' Nothing needs mending unless the record is wrong.'
        end
    end as outcome
from {{ rows }} as records
group by records.file, sheet, records.outcome
{%- endmacro %}


{% macro sentence(clause) -%}
    upper(left({{ clause }}, 1)) || substr({{ clause }}, 2) || '.'
{%- endmacro %}
