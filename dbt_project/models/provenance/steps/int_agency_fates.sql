-- What the steps said of the agencies' records, which are too many to list one by one.
with falls as (
    select
        *,
        case when unit is null then 'channel_not_in_extract' when not is_barrier then 'fish_can_pass' end
            as reason
    from {{ fishway.result('atlas_network', 'falls') }}
),

-- A count in no total may still be set beside its stream's habitat goal.
in_a_result as (
    select unit, pop_id from {{ fishway.result('infilled_streams', 'expected') }}
    union
    select unit, pop_id from {{ fishway.result('infilled_streams', 'parts') }}
    union
    select unit, pop_id from {{ ref('int_nuseds_streams') }}
    semi join {{ ref('expanded_escapement') }} using (unit)
),

revised_populations as (
    select
        pop_id,
        return_year,
        min(coalesce(reason, if(in_a_result.pop_id is null, 'stream_in_no_total', null))) as reason
    from {{ ref('int_nuseds_populations') }}
    left join in_a_result using (unit, pop_id)
    where reason is not null or unit is not null
    group by pop_id, return_year
),

linked as (
    select distinct predictor from {{ ref('int_predictor_links') }}
),

records as (
    select 'rmis_recoveries' as input_table, file, sheet, "row", records, reason
    from {{ ref('int_rmis_recoveries') }}
    {%- for table, step in [
        ('rmis_releases', ref('int_tag_codes')), ('atlas_streams', ref('stg_atlas_streams')),
        ('atlas_falls', 'falls'),
    ] %}
        union all
        select '{{ table }}', file, sheet, "row", 1, reason from {{ step }}
    {%- endfor %}
    union all
    select 'nuseds_estimates', file, sheet, "row", 1, coalesce(estimates.reason, revised_populations.reason)
    from {{ ref('stg_nuseds_estimates') }} as estimates
    left join revised_populations using (pop_id, return_year)
    union all
    select 'nuseds_sites', file, sheet, "row", 1, if(streams.pop_id is null, 'nuseds_sites_unused', null)
    from {{ source('inputs', 'nuseds_sites') }}
    left join (select distinct pop_id from {{ ref('int_nuseds_streams') }}) as streams using (pop_id)
    union all
    select input_table, file, sheet, "row", 1, coalesce(reason, if(predictor is null, 'station_unused', null))
    from {{ ref('int_lightstation_readings') }}
    left join linked on station = predictor
    union all
    select
        'monthly_indices',
        file,
        sheet,
        "row",
        1,
        coalesce(reason, if(predictor is null, 'covariates_unused', null))
    from {{ ref('int_index_months') }}
    left join linked on covariate = predictor
)

select
    input_table,
    file,
    sheet,
    concat(file, ' [' || sheet || ']') as place,
    coalesce(reason, 'used') as code,
    sum(records)::bigint as row_count,
    [min("row")::bigint] as first_rows
from records
group by all
