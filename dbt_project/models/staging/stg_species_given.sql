-- The species that a user gives a unit or a stock. One that is stated outranks a column beside the counts.
with given as (
    {%- for kind, table in [('unit', 'units'), ('stock', 'stocks')] %}
        select
            '{{ kind }}' as kind,
            {{ kind }} as name,
            species,
            'stated' as basis
        from {{ source('inputs', table) }}
        where species is not null
        union all
    {%- endfor %}
    select
        kind,
        name,
        species,
        'beside_counts' as basis
    from {{ source('reading', 'species_beside_counts') }}
    union all
    select
        kind,
        name,
        'coho' as species,
        'paper' as basis
    from {{ source('reading', 'bundled_names') }}
)

select
    kind,
    folded(name) as folded_name,
    species,
    basis
from given
qualify row_number() over (
    partition by kind, folded_name order by list_position(['stated', 'beside_counts', 'paper'], basis)
) = 1
