with depensatory as (
    unpivot {{ source('settings', 'regional_curves') }} on columns(*) into name curve value is_wanted
)

select unnest(['beverton_holt', 'ricker', 'logistic_hockey_stick']) as curve
union all
select curve from depensatory
where is_wanted
