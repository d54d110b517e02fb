{{ fishway.sound([
    'escapement', 'abundance', 'returns_by_age', 'hatchery_abundance', 'stream_escapement',
    'nuseds_coverage',
]) }}
