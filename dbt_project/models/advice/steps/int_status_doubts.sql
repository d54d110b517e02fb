-- The chance of each colour, and whatever lowers the confidence in a verdict that rests on benchmarks.
with chances as (
    select
        *,
        basis = 'fitted' and status is not null as has_chances,
        case when has_chances then if(is_tiny or has_no_fish, 1, share_red) end as p_red,
        case when has_chances then if(is_small or has_no_fish, 0, share_green) end as p_green,
        case when has_chances then greatest(1 - p_red - p_green, 0) end as p_amber,
        case status when 'red' then p_red when 'amber' then p_amber else p_green end as p_status,
        by_benchmarks is not null and status is not null and step not in ('tiny', 'no_fish')
            as rests_on_benchmarks,
        rests_on_benchmarks and basis = 'fitted' as rests_on_fit
    from {{ ref('int_status_steps') }}
    left join {{ ref('int_status_chances') }} using (unit, return_year)
),

other_verdicts as (
    select distinct
        unit,
        return_year,
        other['curve'] as curve,
        {{ fishway.within_limits(
            fishway.colour_by_benchmarks("other['sgen']", "upper_share_of_smsy * other['smsy']")
        ) }} as colour
    from chances
    cross join unnest(other_curves) as curves (other)
    where rests_on_fit and colour != status
),

dissent as (
    select
        unit,
        return_year,
        list({ 'curve': curve, 'colour': colour } order by curve, colour) as dissenters
    from other_verdicts
    group by unit, return_year
),

doubted_fits as (
    select distinct unit from {{ ref('int_fit_cautions') }}
)

select
    chances.*,
    dissent.dissenters,
    rests_on_benchmarks and basis = 'percentile' as is_by_percentiles,
    rests_on_fit and p_status < high_confidence_probability as is_uncertain,
    rests_on_fit and coalesce(lower_used > upper_used, false) as has_no_surplus,
    rests_on_fit and is_cyclic as has_unfitted_cycle,
    rests_on_fit and doubted_fits.unit is not null as has_doubted_fit,
    -- A trend, a fit and percentiles all rest on the whole record.
    status is not null
    and (is_share_filled or (are_most_shares_filled and basis != 'user' and step not in ('tiny', 'no_fish')))
        as rests_on_filled_share,
    is_by_percentiles or is_uncertain or dissent.dissenters is not null
    or rests_on_filled_share or has_no_surplus or has_unfitted_cycle or has_doubted_fit as is_doubted
from chances
left join dissent using (unit, return_year)
left join doubted_fits using (unit)
