-- Every spelling of a stream that has habitat, NuSEDS counts or another name.
-- Of those that fold to one spelling, the first by `ranks` speaks, and `respelt` applies it.
{% set ranks = [
    'printed', 'users_name_for_printed', 'papers_name_for_printed', 'mapped', 'users_name', 'papers_name',
    'excluded', 'nuseds', 'nuseds_population',
] %}
with printed as (
    select distinct
        unit,
        stream
    from {{ ref('stg_printed_habitat') }}
),

with_habitat as (
    select
        *,
        'printed' as kind
    from printed
    union
    select
        unit,
        stream,
        'mapped'
    from {{ source('inputs', 'habitat') }}
    union
    select
        unit,
        stream,
        'excluded'
    from {{ source('exclusions', 'habitat') }}
    where not is_bare_exclusion
    union
    select
        unit,
        coalesce(stream, segment),
        'mapped'
    from {{ source('inputs', 'stream_segments') }}
    where stream is not null or downstream_segment is null
    union
    select
        unit,
        stream,
        'mapped'
    from {{ fishway.result('atlas_network', 'lengths') }}
),

spellings as (
    select
        *,
        stream as spelling,
        true as has_habitat
    from with_habitat

    union all by name

    -- A paper's stream that the user maps under another of its names must not be counted twice.
    select
        unit,
        stream,
        spelling,
        source,
        if(is_users, 'users_name', 'papers_name') || if(printed.stream is null, '', '_for_printed') as kind
    from {{ ref('stg_stream_names') }}
    left join printed using (unit, stream)

    union all by name

    select
        unit,
        stream,
        stream as spelling,
        'nuseds' as kind
    from {{ ref('int_nuseds_streams') }}
    where unit is not null

    union all by name

    select
        unit,
        stream,
        population as spelling,
        'nuseds_population' as kind
    from {{ ref('int_nuseds_streams') }}
    where unit is not null and population is not null
    qualify count(*) over (partition by unit, population) = 1
),

met as (
    {%- for rows in [
        source('reading', 'rows'), source('bocking_2004', 'table_1'), source('noble_2014', 'table_15'),
        ref('stg_monitored_streams'), ref('stg_smolt_yields'), ref('int_nuseds_streams'),
    ] %}
        select
            unit,
            stream
        from {{ rows }}
        {{ "where input_table != 'stream_names'" if loop.first }}
        {{ 'union' if not loop.last }}
    {%- endfor %}
),

ranked as (
    select
        unit,
        folded(spellings.spelling) as folded_spelling,
        stream,
        source,
        first(stream) over in_order as chosen_stream,
        row_number() over in_order = 1 as speaks,
        bool_or(has_habitat) over same_spelling is true as has_habitat
    from spellings
    window
        same_spelling as (partition by unit, folded(spellings.spelling)),
        in_order as (same_spelling order by list_position({{ ranks }}, kind), stream)
)

select
    *,
    case
        when not exists (
            select 1 from met
            where met.unit = ranked.unit and folded(met.stream) = ranked.folded_spelling
        ) then 'stream_names_unused'
        when stream != chosen_stream then 'spelling_has_habitat'
    end as reason
from ranked
