with fits as (
    select
        unit,
        array_to_string(list_sort(list(message(code, facts))), ' ') as fit_cautions
    from {{ ref('int_fit_cautions') }}
    group by unit
)

select
    unit,
    return_year,
    exploitation_rate,
    options.catch,
    limits.limited_by,
    seasons.forecast,
    options.spawners,
    options.p_below_lower,
    options.p_above_upper,
    limits.umsy,
    limits.recent_umsy,
    messages(own.codes, own) as note,
    nullif(concat_ws(' ', messages(own.codes, own), seasons.note, fits.fit_cautions), '') as cautions
from {{ ref('int_harvest_limits') }} as limits
inner join {{ ref('harvest_options') }} as options using (unit, exploitation_rate)
inner join {{ ref('int_harvest_seasons') }} as seasons using (unit, return_year)
inner join {{ ref('int_harvest_cautions') }} as own using (unit)
left join fits using (unit)
where not seasons.is_past
order by unit
