-- Each stream's broods: the user's, then smolts by year paired with their parents, then the papers'.
with broods as (
    select
        stream,
        brood_year,
        max(unit) as unit,
        max(accessible_km) as accessible_km,
        min(source) as source,
        case
            when
                list_has_all(
                    list(age) filter (where smolts is not null and year_left_out is null),
                    coalesce(any_value(common_ages), [])
                )
                then sum(smolts) filter (where year_left_out is null)
        end as smolts
    from {{ ref('int_smolt_counts') }}
    where not is_superseded and not is_bare_exclusion
    group by stream, brood_year
),

parents as (
    {%- for table, name in [('stream_escapement', 'stream'), ('escapement', 'unit')] %}
        select
            folded({{ name }}) as name,
            unit,
            return_year as brood_year,
            spawners,
            {{ loop.index }} as rank
        from {{ source('inputs', table) }}
        where spawners is not null and excluded is not true
        {{ 'union all' if not loop.last }}
    {%- endfor %}
),

-- A name that streams of several units share pairs with none of them, unless the unit is given.
paired as (
    select
        broods.*,
        case when count(*) over (partition by stream, broods.brood_year, rank) = 1 then spawners end
            as spawners
    from broods
    left join parents
        on
            folded(broods.stream) = parents.name and broods.brood_year = parents.brood_year
            and (rank = 2 or coalesce(broods.unit = parents.unit, true))
    qualify row_number() over (partition by stream, broods.brood_year order by rank) = 1
),

own as (
    select
        stream,
        brood_year,
        given.* exclude (stream, brood_year) replace (
            {%- for name in ['spawners', 'smolts', 'accessible_km', 'unit', 'source'] %}
                coalesce(given.{{ name }}, paired.{{ name }}) as {{ name }},
            {%- endfor %}
            paired.source is null and given.is_bare_exclusion as is_bare_exclusion
        )
    from {{ source('inputs', 'spawner_smolt') }} as given
    full join paired using (stream, brood_year)
),

merged as (
    {{ fishway.revised(ref('stg_printed_spawner_smolt'), 'spawner_smolt', 'stream, brood_year', 'own') }}
),

-- What a user says of a stream in one row holds for all its rows.
stated as (
    select
        stream,
        max(accessible_km) as accessible_km,
        max(unit) as unit,
        max(pooled) as pooled
    from own
    group by stream
)

select
    merged.* exclude (accessible_km, unit, pooled),
    coalesce(stated.accessible_km, max(merged.accessible_km) over by_stream) as accessible_km,
    coalesce(stated.unit, max(merged.unit) over by_stream) as unit,
    coalesce(stated.pooled, max(merged.pooled) over by_stream, true) as pooled
from merged
left join stated using (stream)
window by_stream as (partition by stream)
