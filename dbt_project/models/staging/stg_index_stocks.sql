{{ fishway.revised_and_live(source('korman_2014', 'index_stocks'), 'index_stocks', 'unit, stock, measures') }}
