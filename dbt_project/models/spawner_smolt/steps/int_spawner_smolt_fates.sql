{% call fishway.fates('spawner_smolt', 'stream', ref('spawner_smolt'), 'stream, brood_year') %}
    when not found.is_usable
        and (coalesce(given.spawners, given.smolts) is not null or given.is_bare_exclusion)
        then 'unused: ' || found.left_out_reason || ' Correct the counts if they are wrong.'
{% endcall %}
