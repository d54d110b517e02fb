{{ fishway.sound([
    'habitat', 'smolt_yields', 'habitat_regressions', 'region_tests', 'region_means', 'stream_goals',
    'habitat_goals', 'habitat_group_goals', 'habitat_harvest', 'habitat_sensitivity',
    'life_history_observations', 'goal_comparisons', 'expanded_escapement', 'atlas_lengths',
]) }}
