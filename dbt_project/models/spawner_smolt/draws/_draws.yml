# Posterior draws are too many for the warehouse file. They are published to parquet/ alone.
models:
  - name: regional_draws
    description: >
      Draws of the regional parameters, each with the `alpha`, `beta` and `gamma` of one
      unmonitored stream. One row for each `curve`, `chain` and `draw`.

  - name: stream_draws
    description: >
      Draws of each monitored stream's parameters, for each km. One row for each `curve`, `stream`,
      `chain` and `draw`.
