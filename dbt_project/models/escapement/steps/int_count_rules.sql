-- What must be known of a unit before its counts are read: its own choices, or else its species'.
select
    unit,
    coalesce(stated.zero_counts, species.zero_counts, 'few') = 'unsurveyed' as zero_is_unsurveyed,
    species.has_two_lines and units.generation_years = 2 as has_two_lines
from {{ ref('units') }} as units
inner join {{ ref('stg_species') }} as species using (species)
left join {{ ref('stg_units') }} as stated using (unit)
