-- Smolts that were given by year, added up by brood and paired with their parents.
with broods as (
    select
        stream,
        brood_year,
        min(source) as source,
        case
            when
                list_has_all(
                    list(age) filter (where smolts is not null and reason is null), any_value(common_ages)
                )
                then sum(smolts) filter (where reason is null)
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
            source,
            '{{ table }}' as input_table,
            {{ loop.index }} as rank
        from {{ source('inputs', table) }}
        where spawners is not null
        {{ 'union all' if not loop.last }}
    {%- endfor %}
),

paired as (
    select
        broods.*,
        -- A name that streams of several units share pairs with none of them, unless the unit is given.
        count(*) over (partition by stream, broods.brood_year, rank) = 1 as is_only_match,
        case when is_only_match then parents.spawners end as spawners,
        case when is_only_match then parents.source end as parents_source,
        parents.input_table
    from broods
    inner join {{ ref('stg_monitored_streams') }} as streams using (stream)
    left join parents
        on
            folded(broods.stream) = parents.name and broods.brood_year = parents.brood_year
            and (parents.input_table = 'escapement' or coalesce(streams.unit = parents.unit, true))
    qualify row_number() over (partition by stream, broods.brood_year order by rank) = 1
)

select * exclude (is_only_match) from paired
