-- The years that have been counted, even where the count gives no whole return to forecast from.
{{ config(materialized='ephemeral') }}

select
    series,
    variable,
    return_year,
    source
from {{ ref('int_forecast_observations') }}
where left_out_reason is null
{%- for mart, column in [('escapement', 'spawners'), ('returns_by_age', 'returns')] %}
    union all
    select
        unit as series,
        'abundance' as variable,
        return_year,
        source
    from {{ ref(mart) }}
    where {{ column }} is not null and left_out_reason is null
{%- endfor %}
