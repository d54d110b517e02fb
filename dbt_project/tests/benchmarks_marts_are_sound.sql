{{ fishway.sound([
    'brood_table', 'unit_fits', 'unit_parameters', 'unit_curves', 'productivity', 'productivity_skill',
    'benchmarks', 'benchmark_sensitivity', 'stream_benchmarks', 'regional_benchmarks',
    'regional_capacities',
]) }}
