-- The measurements behind the papers' life-history values, for choosing one's own.
with observed as (
    {%- for paper, table, credit in [
        ('bocking_2004', 'table_2', 'Bocking and Peacock 2004, Table 2'),
        ('noble_2014', 'table_3', 'Noble et al. 2014, Table 3'),
    ] %}
        select
            stream,
            sum(males) / sum(females) as males_per_female,
            '{{ credit }}' as source
        from {{ source(paper, table) }}
        group by stream

        union all by name

        select
            stream,
            eggs_per_female::double as fecundity,
            '{{ credit.split(",")[0] }}, text' as source
        from {{ source(paper, 'fecundity') }}

        union all by name
    {%- endfor %}

    select
        stream,
        avg(smolts / eggs) as egg_to_smolt_survival,
        'Bocking and Peacock 2004, Table 3' as source
    from {{ source('bocking_2004', 'table_3') }}
    group by stream

    union all by name

    select
        * exclude (years),
        'Noble et al. 2014, Table 4' as source
    from {{ source('noble_2014', 'table_4') }}
),

long as (
    unpivot observed on columns(* exclude (stream, source)) into name parameter value value
)

select
    parameter,
    stream as measured_at,
    value,
    source
from long
order by all
