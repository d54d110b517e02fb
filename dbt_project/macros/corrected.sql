{#
    A seed with its paper's corrections applied. `key` is the SQL that gives a row's `row_key` in
    corrections.csv, and `fields` maps each corrected column to its type.
#}
{% macro corrected(paper, seed, key, fields) -%}
select
    printed.* replace (
        {%- for field, type in fields.items() %}
        cast(case
            when list_contains(fixes.fields, '{{ field }}')
                then fixes.corrections[list_position(fixes.fields, '{{ field }}')]
            else cast(printed.{{ field }} as varchar)
        end as {{ type }}) as {{ field }}{{ ',' if not loop.last }}
        {%- endfor %}
    ),
    fixes.correction
from {{ source(paper, seed) }} as printed
left join (
    select
        cast(row_key as varchar) as row_key,
        list(field) as fields,
        list(cast(corrected as varchar)) as corrections,
        string_agg(field || ': ' || reason, ' ') as correction
    from {{ source(paper, 'corrections') }}
    where seed = '{{ seed }}'
    group by row_key
) as fixes on fixes.row_key = concat_ws(' / ', {{ key }})
{%- endmacro %}
