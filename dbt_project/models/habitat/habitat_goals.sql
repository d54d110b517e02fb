select
    units.unit,
    totals.* exclude (area, is_group, widening),
    case totals.method when 'regression' then units.calibration else units.indicator end as calibration,
    units.egg_to_fry_survival,
    units.fry_to_smolt_survival,
    units.fecundity,
    units.males_per_female,
    units.defaults_used
from {{ ref('int_goal_totals') }} as totals
inner join {{ ref('int_habitat_units') }} as units on totals.area = units.unit
where not totals.is_group
order by units.unit, totals.method desc
