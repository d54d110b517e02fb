{{ fishway.sound([
    'cwt_returns', 'terminal_counts', 'marine_survival', 'survival_disagreements', 'survival_index',
    'rmis_broods',
]) }}
