{{ fishway.sound([
    'forecast_observations', 'predictor_values', 'forecasts', 'age_forecasts', 'hindcasts',
    'forecast_skill', 'ensemble_trial', 'issued_forecast_skill',
]) }}
