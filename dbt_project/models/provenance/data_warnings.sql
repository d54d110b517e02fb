-- What a reader should know before trusting a number. Each subject writes its own.
{%- for subject in fishway.subjects() + ['provenance'] %}
    -- A null in a message makes all of it null, which should not stop every other unit.
    select * replace (coalesce(warning, 'Something is in doubt here. Check its inputs.') as warning)
    from {{ ref('int_' ~ subject ~ '_warnings') }}
    {{ 'union' if not loop.last }}
{%- endfor %}
order by all
