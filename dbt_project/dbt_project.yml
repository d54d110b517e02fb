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

models:
  fishway:
    +materialized: rebuilt
    staging:
      +schema: staging
    intermediate:
      +schema: intermediate
    analysis:
      +schema: analysis
    marts:
      +schema: marts
    draws:
      +schema: draws
      +materialized: view
