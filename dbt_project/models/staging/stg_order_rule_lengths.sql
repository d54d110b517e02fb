{% set tables = [
    ('bocking_2004', 'table_10', 'orders_below_mouth'),
    ('noble_2014', 'table_7', 'min_stream_order'),
] %}

with bundled as (
    {%- for paper, table, parameter in tables %}
        select
            unit,
            '{{ parameter }}' as parameter,
            {{ parameter }} as value,
            length_m / 1000 as accessible_km
        from {{ source(paper, table) }}
        semi join {{ source('settings', 'habitat') }} using (gradient_limit_pct)
        {{ 'union all' if not loop.last }}
    {%- endfor %}
)

{{ fishway.revised('bundled', source('inputs', 'order_rule_lengths'), 'unit, parameter, value') }}
