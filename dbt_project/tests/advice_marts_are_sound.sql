{{ fishway.sound([
    'status', 'reconstructed_escapement', 'harvest_rules', 'harvest_tradeoffs', 'harvest_options',
    'harvest_advice', 'harvest_tiers', 'group_harvest_options', 'harvest_record', 'unit_summary',
    'harvest_schedule',
]) }}
