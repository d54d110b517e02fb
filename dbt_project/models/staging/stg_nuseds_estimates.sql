-- One row for each record, with its count, its unit, and whether it is used.
with sites as (
    select distinct
        pop_id,
        cu_code,
        unit
    from {{ source('inputs', 'nuseds_sites') }}
),

counted as (
    select
        file,
        sheet,
        "row",
        pop_id,
        analysis_yr as return_year,
        waterbody,
        run_type,
        cu_code,
        unit,
        upper(estimate_classification) as quality_class,
        try_cast(regexp_extract(quality_class, 'TYPE\W*(\d)', 1) as integer) as estimate_type,
        list_filter(
            [
                natural_adult_spawners, natural_spawners_total, total_return_to_river,
                unspecified_return, max_estimate
            ],
            lambda n: n is not null
        ) as counts,
        -- Old records hold a zero in the columns that they do not use.
        coalesce(list_filter(counts, lambda n: n > 0)[1], counts[1]) as spawners,
        coalesce(quality_class like 'NO SURVEY%' or upper(adult_presence) = 'NOT INSPECTED', false)
            as is_unsurveyed
    from {{ source('inputs', 'nuseds_estimates') }}
),

placed as (
    select
        counted.* exclude (counts, unit, cu_code),
        coalesce(by_population.unit, by_code.unit, counted.unit, counted.cu_code) as unit,
        coalesce(by_population.cu_code, counted.cu_code) as cu_code,
        case
            when is_unsurveyed and coalesce(spawners, 0) = 0 then 'not used: no survey'
            when spawners is null then 'not used: no count'
            when estimate_type > max_estimate_type then 'not used: estimate class too poor'
        end as fault
    from counted
    cross join {{ source('settings', 'agencies') }}
    left join sites as by_population
        on
            counted.pop_id = by_population.pop_id
            -- One pink population is in an odd-year unit and an even-year one.
            and not starts_with(
                by_population.cu_code, case when counted.return_year % 2 = 0 then 'PKO' else 'PKE' end
            )
    left join (
        select
            cu_code,
            min(unit) as unit
        from sites
        group by cu_code
    ) as by_code on counted.cu_code = by_code.cu_code
    qualify
        row_number()
            over (partition by counted.file, counted.sheet, counted."row" order by by_population.unit)
        = 1
)

select
    * exclude (fault, is_unsurveyed),
    case
        when fault is not null then fault
        -- Exports overlap, and name waterbodies differently. The last file by name speaks for the year.
        when file != max(file) filter (where fault is null) over (partition by pop_id, return_year)
            then 'not used: a later file has the population and year'
        when row_number() over (
            partition by file, pop_id, return_year, waterbody, run_type
            order by fault is not null, spawners desc, "row"
        ) > 1 then 'not used: repeats a waterbody and year'
        when unit is null then 'used: stream in no unit'
        else 'used'
    end as outcome
from placed
