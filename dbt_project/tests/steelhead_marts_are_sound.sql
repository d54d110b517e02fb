{{ fishway.sound([
    'steelhead_reaches', 'steelhead_stocks',
]) }}
