-- Recoveries, added up over all that later steps need not tell apart.
with recoveries as (
    select
        file,
        sheet,
        "row",
        row(file, coalesce(sheet, ''), "row") as place,
        run_year,
        fishery,
        tag_status,
        sample_type,
        estimated_number,
        recovery_location_code,
        ltrim(upper(tag_code), '0') as tag_key,
        -- A spreadsheet turns some ids into dates, so an id alone does not identify a record.
        case
            when recovery_id is not null
                then hash(reporting_agency, run_year, recovery_id, tag_key, recovery_date, fishery)
        end as identity
    from {{ source('inputs', 'rmis_recoveries') }}
),

repeats as (
    select
        identity,
        max(place) as latest
    from recoveries
    where identity is not null
    group by identity
    having count(*) > 1
),

releases as (
    select * from {{ ref('int_tag_codes') }}
    where is_latest
)

select
    recoveries.file,
    recoveries.sheet,
    case when releases.outcome = 'used' then releases.stock end as stock,
    releases.species,
    releases.brood_year,
    run_year,
    fishery,
    case when fishery not between 50 and 59 then recovery_location_code end as recovery_location_code,
    case
        when place < repeats.latest then 'not used: a later record repeats it'
        when coalesce(tag_status, '') != '1' then 'not used: tag not read'
        when releases.outcome is null then 'not used: tag code has no release record'
        when releases.outcome != 'used' then 'not used: its release is not used'
        when run_year is null or fishery is null then 'not used: no run year or fishery'
        when fishery between 70 and 79 then 'not used: juvenile sampling'
        when sample_type = 5 then 'not used: sample type 5, which would count twice'
        when sample_type = 7 then 'not used: sample type 7, which may be sampled again upstream'
        when sample_type = 4 or estimated_number is null then 'not used: no estimated number'
        when run_year - releases.brood_year < releases.jack_age then 'not used: younger than a jack'
        else
            'used: '
            || case when run_year - releases.brood_year = releases.jack_age then 'jack' else 'adult' end
            || case when fishery between 50 and 59 then ' escapement' else ' catch' end
    end as outcome,
    min(recoveries."row") as "row",
    count(*) as records,
    sum(estimated_number) as estimated_number
from recoveries
left join repeats using (identity)
left join releases using (tag_key)
group by all
