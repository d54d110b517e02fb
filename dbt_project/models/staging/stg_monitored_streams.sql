-- Each stream with smolt counts, and its unit. One row may name that for all, even if it is excluded.
with named as (
    {%- for table in ['spawner_smolt', 'smolt_counts'] %}
        select
            stream,
            unit,
            is_bare_exclusion,
            {{ loop.index }} as rank
        from {{ source('reading', 'rows') }}
        where input_table = '{{ table }}'
        union all
    {%- endfor %}
    select
        stream,
        unit,
        false as is_bare_exclusion,
        3 as rank
    from (
        select * from {{ source('korman_2014', 'table_1') }}
        union all by name
        select * from {{ source('korman_2014', 'stream_units') }}
        union all by name
        select * from {{ source('bocking_2004', 'table_3') }}
    )
)

select
    stream,
    arg_min(unit, rank) as unit,
    stream in (select printed.stream from {{ source('korman_2014', 'table_1') }} as printed) as is_bundled
from named
group by stream
having not bool_and(is_bare_exclusion)
