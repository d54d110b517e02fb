{{ fishway.sound([
    'units', 'unit_groups', 'streams', 'stocks',
]) }}
