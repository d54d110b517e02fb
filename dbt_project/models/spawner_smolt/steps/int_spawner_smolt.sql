-- Each stream's broods: the user's, over smolts paired with their parents, over the papers'.
with given as (
    select * from {{ fishway.with_exclusions('spawner_smolt') }}
),

own as (
    select
        stream,
        brood_year,
        {%- for name in ['spawners', 'smolts', 'source'] %}
            coalesce(given.{{ name }}, paired.{{ name }}) as {{ name }},
        {%- endfor %}
        given.exclusion_reason,
        paired.source is null and given.is_bare_exclusion as is_bare_exclusion,
        given.source is null as is_by_smolt_year,
        given.accessible_km is not null as gives_length,
        given.unit is not null as gives_unit,
        given.pooled is not null and coalesce(given.spawners, given.smolts) is null as gives_only_pooling
    from given
    full join {{ ref('int_paired_smolts') }} as paired using (stream, brood_year)
),

merged as (
    {{ fishway.revised(ref('stg_printed_spawner_smolt'), 'own', 'stream, brood_year') }}
),

-- What one row says of a stream holds for all its rows, even if that row is excluded.
facts as (
    select
        stream,
        arg_min(accessible_km, rank) as accessible_km,
        coalesce(arg_min(pooled, rank), true) as pooled
    from (
        {%- for rows in [
            'given', fishway.with_exclusions('smolt_counts'), ref('stg_printed_spawner_smolt')
        ] %}
            select
                *,
                {{ loop.index }} as rank
            from {{ rows }}
            {{ 'union all by name' if not loop.last }}
        {%- endfor %}
    )
    group by stream
),

judged as (
    select
        merged.* exclude (accessible_km, pooled),
        facts.* exclude (stream),
        case
            when exclusion_reason is not null then 'excluded'
            when spawners is null or smolts is null then 'count_missing'
            when spawners = 0 then 'no_spawners'
            when smolts = 0 then 'no_smolts'
        end as reason
    from merged
    inner join facts using (stream)
)

select
    *,
    -- A row that is of no use as a brood may be the one that gives its stream's length or unit.
    gives_only_pooling
    or (gives_length and not bool_or(gives_length is true and reason is null) over by_stream)
    or (gives_unit and not bool_or(gives_unit is true and reason is null) over by_stream)
        as describes_its_stream
from judged
window by_stream as (partition by stream)
