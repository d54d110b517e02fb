{{ fishway.sound([
    'euphausiids', 'salinity', 'p_inside', 'lightstation_salinity',
]) }}
