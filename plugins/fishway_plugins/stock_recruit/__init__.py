"""Stock-recruit curves, and their fits to streams and units."""
