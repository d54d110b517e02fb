# dbt builds in a private file. Fishway's plugin reads data/ first, and publishes afterwards.
fishway:
  target: warehouse
  outputs:
    warehouse:
      type: duckdb
      path: .fishway/build.duckdb
      schema: marts
      # The samplers use every core already, and would wait on a second thread for the GIL.
      threads: 1
      plugins:
        - module: fishway.dbt_plugin
          config:
            # Relative to this dbt project.
            workspace: .
