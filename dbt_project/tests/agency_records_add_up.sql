-- Every agency record that was read is accounted for once.
select
    file,
    input_table
from {{ ref('input_files') }}
left join {{ ref('agency_records') }} using (file, input_table)
where input_table in ('nuseds_estimates', 'rmis_releases', 'rmis_recoveries')
group by file, input_table, row_count
having sum(records) is distinct from row_count
