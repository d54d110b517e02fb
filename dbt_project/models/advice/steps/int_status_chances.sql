-- The shares of the default fit's draws by which each year is red or green, before the absolute limits.
with thresholds as (
    select
        unit,
        -- A draw that is not viable is red at any escapement.
        coalesce(sgen, 'infinity') as red_below,
        greatest(red_below, round(green_buffer * upper_share_of_smsy * smsy, 6)) as green_from
    from {{ fishway.result('unit_posteriors', 'default_draws') }}
    cross join {{ source('settings', 'status') }}
),

{% for name, threshold in [('not_red', 'red_below'), ('green', 'green_from')] %}
    {{ name }} as (
        select
            unit,
            {{ threshold }} as spawners,
            cume_dist() over (partition by unit order by {{ threshold }}) as share
        from thresholds
    ){{ ',' if not loop.last }}
{% endfor %}

select
    years.unit,
    years.return_year,
    1 - coalesce(not_red.share, 0) as share_red,
    coalesce(green.share, 0) as share_green
from {{ ref('int_status_metrics') }} as years
asof left join not_red on years.unit = not_red.unit and years.compared_spawners >= not_red.spawners
asof left join green on years.unit = green.unit and years.compared_spawners >= green.spawners
