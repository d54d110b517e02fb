"""What a build does around the SQL: starting dbt, loading its sources, and running the plugins."""
