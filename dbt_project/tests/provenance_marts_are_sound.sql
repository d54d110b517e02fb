{{ fishway.sound([
    'published_comparison', 'corrections', 'input_files', 'input_accounts', 'settings', 'data_warnings',
    'agency_records',
]) }}
