models:
  - name: euphausiids
    description: >
      Summer abundance of euphausiids. One row for each `site` and `smolt_year`.
    config:
      meta:
        key: [site, smolt_year]
    columns:
      - {name: site, description: Where they were sampled.}
      - {name: smolt_year, description: The year of sampling.}
      - {name: euphausiids_per_m2, description: The median from June to August.}
      - {name: left_out_reason, description: '{{ doc("left_out_reason") }}'}
      - {name: source, description: '{{ doc("source") }}'}

  - name: salinity
    description: >
      The salinity that forecasts each p_inside series. One row for each `series` and
      `return_year`.
    config:
      meta:
        key: [series, return_year]
    columns:
      - {name: series, description: The p_inside series.}
      - {name: return_year, description: '{{ doc("return_year") }}'}
      - {name: february_salinity, description: '{{ doc("february_salinity") }}'}
      - {name: left_out_reason, description: '{{ doc("left_out_reason") }}'}
      - {name: source, description: '{{ doc("source") }}'}

  - name: p_inside
    description: >
      The share of the catch taken in inside waters. One row for each `series` and `return_year`.
    config:
      meta:
        key: [series, return_year]
        conditions:
          - p_inside between 0 and 1
    columns:
      - {name: series, description: The p_inside series.}
      - {name: return_year, description: '{{ doc("return_year") }}'}
      - {name: p_inside, description: Inside catch over all catch.}
      - {name: mapped_catch, description: The tagged RMIS catch behind the share.}
      - {name: left_out_reason, description: '{{ doc("left_out_reason") }}'}
      - {name: source, description: '{{ doc("source") }}'}

  - name: lightstation_salinity
    description: >
      February salinity at each lightstation. One row for each `station` and `calendar_year`.
    config:
      meta:
        key: [station, calendar_year]
    columns:
      - {name: station, description: The lightstation.}
      - {name: calendar_year, description: The year.}
      - {name: february_salinity, description: '{{ doc("february_salinity") }}'}
      - {name: days_sampled, description: Days with a reading. Null with only a monthly file.}
      - {name: source, description: The file.}
