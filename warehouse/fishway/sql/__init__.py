"""DuckDB: connections to the published file, queries of it, and its functions."""
