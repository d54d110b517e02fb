-- What may bias the rates of an RMIS stock. Only one with recoveries has any to doubt.
with releases as (
    select
        stock,
        count(*) filter (where study_integrity = 'W') as tag_codes,
        [
            case when tag_codes > 0 then 'serious_problems' end,
            case when bool_or(clip = 'unclipped' or is_partly_clipped) then 'unclipped_fish' end,
            case when bool_or(stage = 'presmolts') then 'presmolts' end,
            case
                when count(distinct concat_ws(' ', stage, clip, origin, run)) > 1 then 'unlike_tag_codes'
            end,
            case when any_value(place) != stock then 'kept_apart' end
        ] as codes
    from {{ ref('int_tag_codes') }}
    semi join {{ ref('int_rmis_recoveries') }} using (stock)
    where reason is null
    group by stock
),

broods as (
    select
        stock,
        sum(unexpanded_recoveries)::bigint as recoveries,
        list(brood_year order by brood_year) filter (where adults = 0) as empty_broods,
        [
            case
                when recoveries = 0 then null
                when bool_or(adults > 0 and exploitation_rate is null) then 'many_spawners_unexpanded'
                else 'recoveries_unexpanded'
            end,
            case when empty_broods is not null then 'no_adults_recovered' end,
            case
                when sum(jacks_caught) filter (where is_complete) > sum(catch) then 'catch_mostly_jacks'
            end
        ] as codes
    from {{ ref('rmis_broods') }}
    group by stock
)

select unnest(codes) as code, stock as subject, tag_codes from releases

union by name

select unnest(codes) as code, stock as subject, recoveries, empty_broods from broods

union by name

select
    'recoveries_may_repeat' as code,
    stock as subject,
    string_agg(distinct file, ' and ' order by file) as files
from {{ ref('int_rmis_recoveries') }}
where reason is null
group by stock, brood_year, run_year, fishery
having count(distinct file) > 1 and not bool_and(is_identified)
