with printed as (
    {{ fishway.corrected('simpson_2001', 'table_3', 'stock, brood_year', {'jacks': 'double'}) }}
)

select
    * exclude (marine_survival),
    'Simpson et al. 2001, Table 3' as source
from printed
