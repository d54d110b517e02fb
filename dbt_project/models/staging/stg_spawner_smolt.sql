with counts as (
    {{ fishway.corrected(
        'korman_2014', 'table_a1', 'stream, brood_year', {'stream': 'varchar', 'smolts': 'double'}
    ) }}
),

lengths as (
    {{ fishway.corrected('korman_2014', 'table_1', 'stream', {'accessible_km': 'double'}) }}
),

bundled as (
    select
        stream,
        brood_year,
        counts.spawners,
        counts.smolts,
        lengths.accessible_km,
        stream_units.unit,
        exclusions.reason is not null as excluded,
        exclusions.reason as exclusion_reason,
        nullif(concat_ws(' ', counts.correction, lengths.correction), '') as correction,
        'Korman and Tompkins 2014, Table A1' as source
    from counts
    inner join lengths using (stream)
    left join {{ source('korman_2014', 'stream_units') }} as stream_units using (stream)
    left join {{ source('korman_2014', 'exclusions') }} as exclusions using (stream, brood_year)

    union all by name

    select
        stream,
        brood_year,
        spawners,
        smolts,
        unit,
        false as pooled,
        'Bocking and Peacock 2004, Table 3' as source
    from {{ source('bocking_2004', 'table_3') }}
),

broods as (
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
    from {{ ref('stg_smolt_counts') }}
    where not is_superseded and not is_bare_exclusion
    group by stream, brood_year
),

parents as (
    {%- for table, name in [('stream_escapement', 'stream'), ('escapement', 'unit')] %}
        select
            {{ fishway.folded(name) }} as name,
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
            {{ fishway.folded('broods.stream') }} = parents.name and broods.brood_year = parents.brood_year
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
    {{ fishway.revised('bundled', 'spawner_smolt', 'stream, brood_year', 'own') }}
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
