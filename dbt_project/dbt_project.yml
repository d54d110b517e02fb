name: fishway
profile: fishway
require-dbt-version: ">=1.11.0"

flags:
  send_anonymous_usage_stats: false
  log_level_file: info

vars:
  # false leaves out the observations of the five papers.
  papers: true

on-run-start: "{{ fishway.read_inputs() }}"
on-run-end: "{{ fishway.publish(results) }}"

# The subjects, in the order that the data passes them. Each reads only itself and those above it.
models:
  fishway:
    +materialized: rebuilt
    +schema: marts
    staging:
      +schema: staging
    dimensions: &subject
      steps:
        +schema: steps
    survival: *subject
    escapement: *subject
    ocean: *subject
    habitat: *subject
    steelhead: *subject
    spawner_smolt: &subject_with_draws
      <<: *subject
      draws:
        +schema: draws
        +meta: {relation_type: view}
    benchmarks: *subject_with_draws
    forecasts: *subject
    advice: *subject
    # Each of these steps is read once, so it is run within the model that reads it, which is quicker.
    warnings:
      +schema: steps
      +materialized: ephemeral
    provenance:
      steps:
        +schema: steps
        +materialized: ephemeral
        int_row_fates:
          +materialized: rebuilt
