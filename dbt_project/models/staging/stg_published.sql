{% set papers = {
    'korman_2014': 'Korman and Tompkins 2014',
    'simpson_2001': 'Simpson et al. 2001',
    'bocking_2004': 'Bocking and Peacock 2004',
    'noble_2014': 'Noble et al. 2014',
    'tautz_1992': 'Tautz et al. 1992',
} %}

with figures as (
    {%- for paper, credit in papers.items() %}
        select
            '{{ credit }}' as source,
            figures.*,
            tolerances.*
        from {{ source(paper, 'published') }} as figures
        inner join (
            select
                *,
                rowid as rank
            from {{ source(paper, 'tolerances') }}
        ) as tolerances on figures.location || ': ' || figures.quantity like tolerances.item_pattern
        {{ 'union all' if not loop.last }}
    {%- endfor %}
)

select
    source,
    location,
    quantity,
    regexp_extract(quantity, '^.* (marine_survival|abundance|p_inside)') as subject,
    published,
    string_split(inputs, '; ') as inputs,
    greatest(absolute::double, relative::double * abs(published)) as tolerance,
    inputs_published,
    note
from figures
-- The first pattern that matches sets the tolerance.
qualify row_number() over (partition by source, location, quantity order by rank) = 1
