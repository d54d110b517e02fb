-- Would Fishway's forecasts have done better than the ones that we issued?
select * from marts.issued_forecast_skill
order by variable, series, forecaster
