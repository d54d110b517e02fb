-- One row for each record, with its count, its unit, and any reason that it is not used.
with sites as (
    select distinct
        pop_id,
        cu_code,
        unit
    from {{ source('inputs', 'nuseds_sites') }}
),

records as (
    select
        *,
        upper(estimate_classification) as quality_class,
        upper(adult_presence) as presence,
        coalesce(natural_jack_spawners, 0) as jacks,
        coalesce(presence = 'NONE OBSERVED' and upper(jack_presence) = 'PRESENT', false) as saw_only_jacks,
        greatest(
            total_broodstock_removals,
            coalesce(adult_broodstock_removals, 0) + coalesce(jack_broodstock_removals, 0)
        )
        + greatest(other_removals, coalesce(other_adult_removals, 0) + coalesce(other_jack_removals, 0))
            as removed,
        greatest(natural_spawners_total, total_return_to_river, unspecified_return, jacks, removed)
            as itemised,
        -- The jacks of a return to river include those that were removed.
        greatest(
            jacks,
            total_jack_return_river - coalesce(jack_broodstock_removals, 0) - coalesce(other_jack_removals, 0)
        ) as jacks_left,
        -- Old records hold a zero in the columns that they do not use, so the first above zero counts.
        list_filter(
            [natural_adult_spawners] || if(saw_only_jacks, [], [
                natural_spawners_total - jacks,
                total_return_to_river - jacks_left - removed,
                unspecified_return,
                if(max_estimate > itemised, max_estimate - jacks_left - removed, null)
            ]),
            lambda fish: fish > 0
        )[1] as fish
    from {{ source('inputs', 'nuseds_estimates') }}
),

counted as (
    select
        file,
        sheet,
        "row",
        pop_id,
        analysis_yr as return_year,
        waterbody,
        population,
        concat_ws(' ', waterbody, gfe_id) as site,
        watershed_code,
        run_type,
        cu_code,
        unit,
        cu_type,
        quality_class,
        try_cast(regexp_extract(quality_class, 'TYPE\W*(\d)', 1) as integer) as estimate_type,
        case upper(estimate_stage) when 'PRELIMINARY' then 1 when 'NEAR FINAL' then 2 else 3 end as stage,
        upper(estimate_stage) = 'FINAL' as is_final,
        presence = 'NONE OBSERVED' and fish is null as saw_none,
        case
            when fish is not null then fish
            when saw_none then if(none_observed = 'zero' or itemised > 0, 0, null)
            -- Adults were seen and none were taken, so this zero is no estimate.
            when presence = 'PRESENT' and removed = 0 then null
            when natural_adult_spawners = 0 or natural_spawners_total = 0 then 0
            when itemised = 0 and least(total_return_to_river, unspecified_return, max_estimate) = 0 then 0
        end as spawners,
        coalesce(quality_class like 'NO SURVEY%' or presence = 'NOT INSPECTED', false) as is_unsurveyed
    from records
    cross join {{ source('settings', 'agencies') }}
),

-- One export may give a unit's code without the name that another has for it.
named_elsewhere as (
    select
        cu_code,
        min(unit) as unit
    from counted
    group by cu_code
),

placed as (
    select
        counted.* exclude (saw_none, is_final, unit, cu_code),
        coalesce(by_population.unit, by_code.unit, counted.unit, named_elsewhere.unit, counted.cu_code)
            as unit,
        coalesce(by_population.cu_code, counted.cu_code) as cu_code,
        case
            when is_unsurveyed and coalesce(spawners, 0) = 0 then 'no_survey'
            when spawners is null then 'no_count'
            -- Absence is the one count that a survey of presence can give.
            when if(saw_none and estimate_type = 6, 5, estimate_type) > max_estimate_type
                then 'class_too_poor'
            when stage < 3 and bool_or(is_final and spawners is null and not is_unsurveyed) over same_survey
                then 'final_record_has_no_count'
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
    left join named_elsewhere on counted.cu_code = named_elsewhere.cu_code
    window same_survey as (partition by counted.pop_id, return_year, site, run_type)
    qualify
        row_number()
            over (partition by counted.file, counted.sheet, counted."row" order by by_population.unit)
        = 1
)

select
    * exclude (fault, is_unsurveyed),
    case
        when fault is not null then fault
        -- Exports overlap, and name waterbodies differently. The most final, then the last by name, is used.
        when file != substr(max(stage || file) filter (where fault is null) over same_year, 2)
            then if(
                stage < max(stage) filter (where fault is null) over same_year,
                'later_stage_elsewhere',
                'population_in_a_later_file'
            )
        when row_number() over (
            partition by file, pop_id, return_year, site, run_type
            order by fault is not null, stage desc, estimate_type, spawners desc, "row"
        ) > 1 then 'repeats_a_waterbody'
    end as reason
from placed
window same_year as (partition by pop_id, return_year)
