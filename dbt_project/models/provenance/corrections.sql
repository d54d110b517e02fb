{%- for paper in ['korman_2014', 'simpson_2001', 'tautz_1992'] %}
    select
        'seeds/{{ paper }}/' || seed || '.csv' as seed,
        columns(* exclude (seed))::varchar
    from {{ source(paper, 'corrections') }}
    {% if not loop.last %}union all{% endif %}
{%- endfor %}
order by all
