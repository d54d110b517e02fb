{{ fishway.revised(source('korman_2014', 'stocks'), 'stocks', 'stock') }}
