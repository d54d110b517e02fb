models:
  - name: units
    description: >
      Every unit that any mart names. One row for each `unit`.
    config:
      meta:
        key: [unit]
        conditions:
          - generation_years >= 1
          - lower_benchmark <= upper_benchmark
    columns:
      - {name: unit, description: The conservation or management unit.}
      - {name: species, description: '{{ doc("species") }}'}
      - {name: generation_years, description: Years from spawning to spawning.}
      - {name: abundance_type, description: "`absolute` if its spawners are all the fish of a conservation unit, `population` if all those of a part of one, else `index`."}
      - {name: is_group, description: Whether it is the sum of other units. Leave these out when adding up.}
      - {name: lower_benchmark, description: The user's own lower benchmark.}
      - {name: upper_benchmark, description: The user's own upper benchmark.}
      - {name: is_mixed_species, description: "Whether it is a group of several species. It is added up, but has no fit, goal or status."}
      - {name: is_bin, description: "Whether it is one of NuSEDS' bins, which are not conservation units. It has no status unless you give it benchmarks."}

  - name: unit_groups
    description: >
      The units that add up to each larger unit. One row for each `unit_group` and `unit`.
    config:
      meta:
        key: [unit_group, unit]
    columns:
      - {name: unit_group, description: '{{ doc("unit_group") }}'}
      - {name: unit, description: '{{ doc("unit") }}'}

  - name: streams
    description: >
      Every stream that any mart names. One stream under several spellings has one row. One row
      for each `stream_id`.
    config:
      meta:
        key: [stream_id]
        refers: {unit: units}
    columns:
      - {name: stream_id, description: "The unit or region, if known, and the name."}
      - {name: stream, description: '{{ doc("stream") }}'}
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: origin, description: "`wild` or `enhanced`, where stated."}

  - name: stocks
    description: >
      Every indicator stock. Steelhead habitat stocks are in `steelhead_stocks`. One row for each
      `stock`.
    config:
      meta:
        key: [stock]
    columns:
      - {name: stock, description: The indicator stock.}
      - {name: species, description: '{{ doc("species") }}'}
      - {name: return_age, description: Years from a brood to the return that completes it.}
      - {name: origin, description: "`wild` or `hatchery`, where stated."}
      - {name: management_unit, description: Where it is managed. A label only.}
      - {name: generation_years, description: "The usual age of its adults, which dates each brood's return."}
