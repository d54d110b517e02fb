{% call fishway.fates('steelhead_reaches', 'stock', ref('steelhead_reaches'), 'stock, reach') %}
    when found.usable_area_m2 is null
        then 'unused: The reach lacks a measurement, so its stock has no area. Fill it in, or exclude it.'
{% endcall %}

union all

{% call fishway.fates('steelhead_stocks', 'stock', ref('steelhead_stocks'), 'stock') %}
    when found.reaches = 0 and found.umsy is null
        then 'unused: The stock has no reaches. Correct its name, or add them to data/steelhead_reaches/.'
{% endcall %}
