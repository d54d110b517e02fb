"""From the private build database to `fishway.duckdb` and `parquet/`."""
