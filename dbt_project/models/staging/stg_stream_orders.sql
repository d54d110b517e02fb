{{ fishway.revised_and_live(source('korman_2014', 'table_5'), 'stream_orders', 'unit, stream_order') }}
