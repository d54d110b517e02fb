with readings as (
    select
        readings.*,
        case
            when not is_february then 'unused: Only February is used. Nothing needs mending.'
            when salinity is null then 'unused: It has no salinity. Nothing needs mending.'
            when is_repeated then 'overridden: A later file has the same date.'
            when input_table = 'lightstation_months' and means.days_sampled > 0
                then 'overridden: A daily file has the same month.'
            when means.february_salinity is null
                then 'unused: The month has too few readings. See the setting min_february_days.'
            when station not in (select links.predictor from {{ ref('stg_predictors') }} as links)
                then 'unused: No series is forecast from the station. Link one in data/predictors/.'
            else 'used'
        end as outcome
    from {{ ref('stg_lightstation_readings') }} as readings
    left join {{ ref('lightstation_salinity') }} as means using (station, calendar_year)
)

{{ fishway.fates('salinity', 'series', ref('salinity'), 'series, return_year') }}

union all

{{ fishway.fates('p_inside', 'series', ref('p_inside'), 'series, return_year') }}

union all

{% call fishway.fates('salinity_coefficients', 'series') %}
    when series not in (select series from {{ ref('salinity') }})
        then 'unused: The series has no salinity. '
            || 'Add it to data/salinity/, or link a lightstation in data/predictors/.'
{% endcall %}

union all

{% call fishway.fates('fisheries', 'series') %}
    when source not in (select source from {{ ref('int_sided_catches') }})
        then 'unused: It is the best match for no adult coho catch in data/rmis/. '
            || 'Check its location and fishery.'
{% endcall %}

union all

{% for table in ['lightstation_dates', 'lightstation_days', 'lightstation_months'] %}
{{ fishway.agency_fates(table, "(from readings where input_table = '" ~ table ~ "')") }}
{{ 'union all' if not loop.last }}
{% endfor %}
