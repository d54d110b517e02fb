-- Every row that was read is accounted for once, and so is every NuSEDS and RMIS record.
with accounted as (
    select
        file,
        input_table,
        sum(row_count) as accounted
    from {{ ref('input_accounts') }}
    group by all
),

recorded as (
    select
        file,
        input_table,
        sum(records) as recorded
    from {{ ref('agency_records') }}
    group by all
)

select * from {{ ref('input_files') }}
full join accounted using (file, input_table)
left join recorded using (file, input_table)
where
    accounted is distinct from row_count
    or (
        input_table in ('nuseds_estimates', 'rmis_releases', 'rmis_recoveries')
        and recorded is distinct from row_count
    )
