with spelt as (
    {%- for rows in [
        source('inputs', 'habitat'), source('inputs', 'stream_segments'), source('inputs', 'unit_streams'),
        source('inputs', 'stream_escapement'), source('inputs', 'mean_escapement'),
        source('bocking_2004', 'table_1'), source('noble_2014', 'table_15'),
        ref('int_monitored_streams'), ref('stg_smolt_yields'), ref('int_nuseds_streams'),
    ] %}
    select distinct
        unit,
        folded(stream) as spelling
    from {{ rows }}
    where unit is not null and stream is not null
    {{ 'union all' if not loop.last }}
    {%- endfor %}
),

tag_codes as (
    select distinct tag_key from {{ ref('int_tag_codes') }}
),

gathered as (
    select
        *,
        ltrim(upper(tag_code), '0') as tag_key
    from {{ source('inputs', 'rmis_stocks') }}
),

sites as (
    select
        *,
        case
            when
                pop_id in (select streams.pop_id from {{ ref('int_nuseds_streams') }} as streams)
                then 'used'
            else 'unused: The population has no estimates. Add its export to data/nuseds/ if you need it.'
        end as outcome
    from {{ source('inputs', 'nuseds_sites') }}
)

{% call fishway.fates('species', 'species') %}
    when species not in (select species from {{ ref('units') }} union select species from {{ ref('stocks') }})
        then 'unused: No unit or stock is of this species. Name it in data/units/ or data/stocks/.'
{% endcall %}

union all

{% call fishway.fates('unit_groups', 'unit_group') %}
    when unit_group = unit then 'unused: A group cannot hold itself. Correct one of the names.'
{% endcall %}

union all

{{ fishway.fates('unit_streams', 'stream') }}

union all

{% call fishway.fates('stream_names', 'spelling') %}
    when (unit, folded(spelling)) not in (select (unit, spelling) from spelt)
        then 'unused: No row has this spelling in this unit. Correct it, or remove the row.'
    when (unit, folded(given.spelling), stream) not in (
        select (known.unit, known.spelling, known.stream) from {{ ref('int_stream_spellings') }} as known
    ) then 'unused: The spelling is itself a stream with habitat. Give that habitat one name.'
{% endcall %}

union all

{% call fishway.fates('rmis_stocks', 'tag_code', 'tag_codes', 'tag_key', 'gathered') %}
    when found.is_found is null
        then 'unused: No release has this tag code. Correct it, or add the release to data/rmis/.'
{% endcall %}

union all

{{ fishway.agency_fates('rmis_releases', ref('int_tag_codes')) }}

union all

{{ fishway.agency_fates('nuseds_sites', 'sites') }}
