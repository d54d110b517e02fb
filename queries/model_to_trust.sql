-- Which forecast model should we trust, and how wrong has it been?
select
    series,
    variable,
    model,
    skill.n as years_scored,
    skill.rmse,
    skill.bias,
    skill.mape,
    skill.coverage_90
from marts.forecasts
inner join marts.forecast_skill as skill using (series, variable, model)
where forecasts.is_recommended and skill.scored_on = 'all_years'
order by variable, series
