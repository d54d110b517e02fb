{{ fishway.revised(source('korman_2014', 'index_stocks'), 'index_stocks', 'unit, stock, measures') }}
