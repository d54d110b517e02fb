-- The year that advice is wanted for: the setting, or else the one after the user's latest counts.
with last_counts as (
    select
        series,
        max(return_year) as last_year
    from {{ ref('int_counted_years') }}
    where
        source in (select own.source from {{ source('reading', 'rows') }} as own)
        or (
            series not in (select members.unit_group from {{ ref('unit_groups') }} as members)
            and series not in (select papers.name from {{ source('reading', 'bundled_names') }} as papers)
        )
    group by series
),

-- One prompt series does not put the rest out of date: it takes two, and a tenth of them all.
reached as (
    select
        list(last_year order by last_year desc) as years,
        years[if(count(*) > 2, greatest(2, ceil(count(*) / 10)), 1)::integer] as last_year
    from last_counts
),

of_the_papers as (
    select max(return_year) as last_year from {{ ref('stg_printed_escapement') }}
)

select
    coalesce(season, greatest(reached.last_year, of_the_papers.last_year) + 1)::integer as season,
    settings.season is not null as is_set,
    reached.last_year as year_reached
from {{ source('settings', 'season') }} as settings
cross join reached
cross join of_the_papers
