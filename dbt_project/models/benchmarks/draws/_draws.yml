# Posterior draws are too many for the warehouse file. They are published to parquet/ alone.
models:
  - name: unit_draws
    description: >
      Draws of each unit's parameters, which are independent. One row for each `unit`, `curve`, `recruit_stage`,
      `capacity_cv`, `chain` and `draw`.
