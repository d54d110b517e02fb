-- Recoveries, added up over all that later steps need not tell apart.
with recoveries as not materialized (
    select
        file,
        sheet,
        "row",
        row(file, coalesce(sheet, ''), "row") as filed_at,
        run_year,
        fishery,
        tag_status,
        sample_type,
        estimated_number,
        recovery_location_code,
        {{ fishway.tag_key('tag_code') }} as tag_key,
        reporting_agency,
        regexp_matches(recovery_id, '(?i)^\d+-[a-z]{3}|^[a-z]{3}-\d+$|\d/\d+/\d|\dE\+\d') as is_spoilt,
        -- The specification's identity. An id that a spreadsheet made a date or rounded needs more.
        case
            when recovery_id is null then null
            when is_spoilt
                then hash(reporting_agency, run_year, recovery_id, tag_key, recovery_date, fishery)
            else hash(coalesce(reporting_agency, tag_key), run_year, ltrim(recovery_id, '0'))
        end as identity
    from {{ source('inputs', 'rmis_recoveries') }}
),

repeats as (
    select
        identity,
        max(filed_at) as latest,
        arg_max(tag_key, filed_at) as latest_tag_key
    from recoveries
    where
        identity in (
            select listed.identity from recoveries as listed
            group by listed.identity
            having count(*) > 1
        )
    group by identity
),

releases as (
    select * from {{ ref('int_tag_codes') }}
    where is_latest
),

codes as (
    {{ fishway.revised(source('defaults', 'fishery_codes'), source('inputs', 'fishery_codes'), 'fishery') }}
)

select
    recoveries.file,
    recoveries.sheet,
    case when releases.reason is null then releases.stock end as stock,
    releases.species,
    releases.brood_year,
    run_year,
    fishery,
    coalesce(codes.counts_as, 'catch') as counts_as,
    coalesce(not is_spoilt and reporting_agency is not null, false) as is_identified,
    case when coalesce(codes.counts_as, 'catch') = 'catch' then recovery_location_code end
        as recovery_location_code,
    case
        -- Within one file, two tags are two fish whatever their ids.
        when filed_at < repeats.latest and (recoveries.file != repeats.latest[1] or tag_key = latest_tag_key)
            then 'repeated_later'
        when coalesce(tag_status, '') != '1' then 'tag_not_read'
        when releases.tag_key is null then 'no_release_record'
        when releases.reason is not null then 'release_not_used'
        when run_year is null or fishery is null then 'no_run_year_or_fishery'
        when codes.counts_as = 'neither' then 'neither_catch_nor_escapement'
        when sample_type = 5 then 'sample_type_5'
        when sample_type = 4 or coalesce(estimated_number, 0) = 0 then 'no_estimated_number'
        when run_year - releases.brood_year < releases.jack_age then 'younger_than_a_jack'
    end as reason,
    if(run_year - releases.brood_year = releases.jack_age, 'jack', 'adult') as maturity,
    min(recoveries."row") as "row",
    count(*) as records,
    sum(estimated_number) as estimated_number
from recoveries
left join repeats using (identity)
left join releases using (tag_key)
left join codes using (fishery)
group by all
