select * from {{ fishway.result('unit_posteriors', 'productivity') }}
order by unit, brood_year
