-- What a reader should know before trusting a number. Each subject writes its own.
{%- for subject in fishway.subjects() + ['provenance'] %}
    select * from {{ ref('int_' ~ subject ~ '_warnings') }}
    {{ 'union' if not loop.last }}
{%- endfor %}
order by all
