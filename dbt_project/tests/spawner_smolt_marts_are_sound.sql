{{ fishway.sound([
    'spawner_smolt', 'regional_fits', 'regional_parameters', 'stream_parameters', 'predictive_parameters',
    'stream_residuals', 'stream_residual_statistics', 'stream_curves', 'single_stream_fits',
]) }}
