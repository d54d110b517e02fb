-- The rows of counts and measurements that reached a result. Nothing is taken as used without such evidence.
select input_table, source from {{ fishway.settled('stock', 'live') }}
union all
select input_table, source from {{ fishway.settled('unit', 'live') }}
where quantity in ('spawners', 'abundance')
union all
select 'escapement', source from {{ ref('int_applied_rates') }}
union all
select input_table, parents_source from {{ ref('int_paired_smolts') }}
union all
select 'stream_escapement', revised_by from {{ ref('int_nuseds_populations') }}
union all
select 'stream_escapement', source from {{ ref('int_counted_streams') }}
semi join {{ fishway.result('infilled_streams', 'expected') }} using (unit, pop_id)
semi join (select * from {{ fishway.settled('unit', 'live') }} where basis = 'streams') using (unit)
union all
select input_table, source from {{ ref('int_own_shares') }}
semi join (select * from {{ ref('escapement') }} where hatchery_share is not null) using (unit)
where
    stream = ''
    or (unit, stream) in (select (own.unit, own.stream) from {{ ref('int_counted_streams') }} as own)
union all
select input_table, source from {{ ref('int_stream_observations') }}
semi join {{ ref('expanded_escapement') }} using (unit, period)
where reason is null
union all
select unnest(['cwt_returns', 'terminal_counts', 'spawner_recruit']), source
from {{ ref('int_brood_predictors') }}
union all
select 'terminal_counts', source_of_release from {{ ref('int_brood_predictors') }}
union all
{{ fishway.live_rows_of('hatchery_returns') }}
semi join (select * from {{ fishway.settled('unit', 'hatcheries') }} where reason is null)
    using (unit, hatchery, return_year)
union all
select 'spawner_recruit', source from {{ ref('int_broods') }}
where spawners is not null and exclusion_reason is null
union all
select 'spawner_smolt', source from {{ ref('int_spawner_smolt') }}
where reason is null or describes_its_stream
union all
{{ fishway.live_rows_of('spawner_smolt') }}
semi join {{ ref('int_brood_predictors') }} using (stream, brood_year)
union all
select 'smolt_counts', source from {{ ref('int_smolt_counts') }}
where
    reason is null and (
        stream in (select leaving.stream from {{ ref('int_brood_predictors') }} as leaving)
        or (stream, brood_year) in (
            select (broods.stream, broods.brood_year) from {{ ref('int_spawner_smolt') }} as broods
            where broods.reason is null
        )
    )
union all
select 'habitat', source from {{ ref('int_habitat') }}
semi join {{ ref('stream_goals') }} using (stream_id)
where is_goal_limit and reason is null
union all
select 'habitat', source from {{ ref('int_habitat') }} as lengths
semi join {{ ref('int_length_scenarios') }} as tried
    on
        lengths.unit = tried.unit and lengths.stream = tried.stream
        and tried.parameter = 'gradient_limit_pct' and lengths.gradient_limit_pct = tried.value
union all
{{ fishway.live_rows_of('stream_segments') }}
semi join (
    select * from {{ ref('int_habitat') }}
    semi join {{ ref('habitat_goals') }} using (unit)
    where network = 'stream_segments' and is_goal_limit and not is_users
) using (unit)
union all
select 'smolt_yields', source from {{ ref('int_yield_streams') }}
where
    reason is null and (
        region_group is not null
        or calibration in (
            select fits.calibration from {{ ref('int_regressions') }} as fits where fits.is_fitted
        )
        or stream_id in (select goals.stream_id from {{ ref('stream_goals') }} as goals)
    )
union all
select 'steelhead_reaches', source from {{ ref('steelhead_reaches') }}
where usable_area_m2 is not null
union all
select 'issued_forecasts', source from {{ ref('int_issued_pairs') }}
{%- for table in ['returns_by_age', 'salinity', 'p_inside'] %}
    union all
    {{ fishway.live_rows_of(table) }}
{%- endfor %}
