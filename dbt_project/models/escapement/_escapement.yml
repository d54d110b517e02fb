models:
  - name: escapement
    description: >
      Spawners of whole units, groups of units included. One row for each `unit` and
      `return_year`.
    config:
      meta:
        key: [unit, return_year]
        conditions:
          - spawners between 0 and 1e15
          - natural_spawners between 0 and spawners + 1e-6
          - hatchery_share between 0 and 1
          - catch between 0 and 1e15
          - exploitation_rate between 0 and 1
          - marine_survival between 0 and 1
          - survey_coverage between 0 and 1
        refers: {unit: units}
    columns:
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: return_year, description: '{{ doc("return_year") }}'}
      - {name: spawners, description: '{{ doc("spawners") }}'}
      - {name: exploitation_rate, description: '{{ doc("exploitation_rate") }}'}
      - {name: catch, description: "Catch of natural-origin fish, from their spawners and exploitation."}
      - {name: marine_survival, description: '{{ doc("marine_survival") }}'}
      - {name: survey_coverage, description: '{{ doc("survey_coverage") }}'}
      - {name: is_infilled, description: '{{ doc("is_infilled") }}'}
      - {name: left_out_reason, description: '{{ doc("left_out_reason") }}'}
      - {name: source, description: '{{ doc("source") }}'}
      - {name: counted_spawners, description: The part of `spawners` that was counted rather than filled in.}
      - {name: hatchery_share, description: "The share of `spawners` that were born in a hatchery. Null for a unit that gives none, whose fish are all taken as wild."}
      - {name: natural_spawners, description: "The rest of `spawners`. Status, returns, forecasts and risk are of these."}
      - {name: is_share_filled, description: "Whether over a tenth of the spawners have no share of that year's, and take one from other years."}

  - name: abundance
    description: >
      Natural-origin catch plus escapement of whole units. One row for each `unit` and `return_year`.
    config:
      meta:
        key: [unit, return_year]
        conditions:
          - abundance between 0 and 1e15
    columns:
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: return_year, description: '{{ doc("return_year") }}'}
      - {name: abundance, description: Adults before fishing.}
      - {name: basis, description: "`direct`, `escapement` and exploitation, the sum of a group's `members`, `returns_by_age`, or `hatchery_returns`, in that order of precedence."}
      - {name: is_infilled, description: '{{ doc("is_infilled") }}'}
      - {name: left_out_reason, description: '{{ doc("left_out_reason") }}'}
      - {name: source, description: '{{ doc("source") }}'}

  - name: returns_by_age
    description: >
      Catch plus escapement of each age. One row for each `unit`, `return_year` and `age`.
    config:
      meta:
        key: [unit, return_year, age]
    columns:
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: return_year, description: '{{ doc("return_year") }}'}
      - {name: age, description: Years since the brood year.}
      - {name: brood_year, description: '{{ doc("brood_year") }}'}
      - {name: returns, description: Fish of this age.}
      - {name: usual_share, description: This age's share of the unit's fish over all years.}
      - {name: is_whole_year, description: Whether the year's ages add up to its whole return.}
      - {name: left_out_reason, description: '{{ doc("left_out_reason") }}'}
      - {name: source, description: '{{ doc("source") }}'}

  - name: hatchery_abundance
    description: >
      A unit's abundance as each indicator hatchery, and all together, would estimate it. One row
      for each `unit`, `hatchery`, `is_pooled` and `return_year`.
    config:
      meta:
        key: [unit, hatchery, is_pooled, return_year]
    columns:
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: hatchery, description: "The hatchery, or `all hatcheries`."}
      - {name: return_year, description: '{{ doc("return_year") }}'}
      - {name: is_pooled, description: "Whether the row is of the year's hatcheries together, without any that has no earlier share. Those feed `abundance`."}
      - {name: total_return, description: The hatchery's catch plus escapement.}
      - {name: share_of_abundance, description: That over the unit's measured abundance.}
      - {name: mean_earlier_share, description: The mean share in earlier years.}
      - {name: estimated_abundance, description: The return over that mean share.}
      - {name: source, description: '{{ doc("source") }}'}

  - name: stream_escapement
    description: >
      Spawners of single streams, from NuSEDS and the user. One row for each `stream_id` and
      `return_year`.
    config:
      meta:
        key: [stream_id, return_year]
        conditions:
          - spawners between 0 and 1e15
        refers: {stream_id: streams}
    columns:
      - {name: stream_id, description: '{{ doc("stream_id") }}'}
      - {name: unit, description: The stream's unit. Null for a NuSEDS population in none.}
      - {name: stream, description: '{{ doc("stream") }}'}
      - {name: return_year, description: '{{ doc("return_year") }}'}
      - {name: spawners, description: '{{ doc("spawners") }}'}
      - {name: is_infilled, description: "Whether the figure is filled in, not counted."}
      - {name: quality_class, description: "The NuSEDS estimate class: the poorest, where waterbodies are added up."}
      - {name: left_out_reason, description: '{{ doc("left_out_reason") }}'}
      - {name: source, description: '{{ doc("source") }}'}
      - {name: hatchery_share, description: "The share that were born in a hatchery, from the nearest years if this one has none. Null for a stream that gives none."}

  - name: nuseds_coverage
    description: >
      How much of each NuSEDS unit was surveyed, and its escapement once the rest is filled in.
      One row for each `unit` and `return_year`.
    config:
      meta:
        key: [unit, return_year]
        conditions:
          - survey_coverage between 0 and 1
          - spawners >= counted_spawners * 0.999999
    columns:
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: return_year, description: '{{ doc("return_year") }}'}
      - {name: streams, description: The unit's streams that were ever counted.}
      - {name: streams_surveyed, description: Those counted in this year.}
      - {name: counted_spawners, description: Their spawners.}
      - {name: survey_coverage, description: '{{ doc("survey_coverage") }}'}
      - {name: spawners, description: Counted plus infilled spawners. Null if too little was surveyed.}
