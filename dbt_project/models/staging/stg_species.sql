{{ fishway.revised(source('defaults', 'species'), 'species', 'species') }}
