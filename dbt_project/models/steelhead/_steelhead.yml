models:
  - name: steelhead_reaches
    description: >
      Discharge, width and usable area of each steelhead reach. One row for each `stock` and
      `reach`.
    config:
      meta:
        key: [stock, reach]
        conditions:
          - usable_area_m2 <= total_area_m2 * 1.000001
    columns:
      - {name: stock, description: "The steelhead stock. Joins `steelhead_stocks`."}
      - {name: reach, description: The reach.}
      - {name: stream, description: The stream that it is part of.}
      - {name: stream_order, description: Strahler order.}
      - {name: length_km, description: '{{ doc("length_km") }}'}
      - {name: lower_catchment_km2, description: The area that drains to its lower end.}
      - {name: upper_catchment_km2, description: The area that drains to its upper end.}
      - {name: water_yield, description: "Mean annual discharge, in m³/s for each 100 km²."}
      - {name: low_flow_pct, description: "Flow in the critical month, as a percentage of the mean."}
      - {name: mean_discharge_m3_s, description: Mean annual discharge.}
      - {name: width_m, description: Wetted width.}
      - {name: usable_width_pct, description: The percentage of it that fry can use.}
      - {name: total_area_m2, description: '{{ doc("total_area_m2") }}'}
      - {name: usable_area_m2, description: '{{ doc("usable_area_m2") }}'}
      - {name: left_out_reason, description: '{{ doc("left_out_reason") }}'}
      - {name: source, description: '{{ doc("source") }}'}
      - {name: correction, description: '{{ doc("correction") }}'}

  - name: steelhead_stocks
    description: >
      Capacity and productivity of each steelhead stock. One row for each `stock`.
    config:
      meta:
        key: [stock]
        conditions:
          - umsy between 0 and 1
          - smolts between 0 and 1e15
          - smsy <= adults
    columns:
      - {name: stock, description: The steelhead stock.}
      - {name: reaches, description: Reaches in which it rears.}
      - {name: length_km, description: '{{ doc("length_km") }}'}
      - {name: total_area_m2, description: '{{ doc("total_area_m2") }}'}
      - {name: usable_area_m2, description: '{{ doc("usable_area_m2") }}'}
      - {name: adults_by_length, description: "Adults at capacity, by the linear model."}
      - {name: adults_by_total_area, description: "By the area model on wetted area, which overstates large rivers."}
      - {name: adults_by_usable_area, description: By the area model on usable area.}
      - {name: smolt_age_years, description: Mean smolt age.}
      - {name: eggs_per_fish, description: Eggs for each spawner of either sex.}
      - {name: nutrient_adjustment, description: "Standing crop, relative to the standard stream's."}
      - {name: space_adjustment, description: "Smolts for a given space, relative to the standard stream's."}
      - {name: smolts, description: "Smolts at capacity, by the process model."}
      - {name: adults, description: "Adults at capacity, by the process model."}
      - {name: fry_to_smolt_survival, description: At MSY.}
      - {name: recruits_per_spawner, description: At MSY.}
      - {name: umsy, description: The harvest rate at MSY.}
      - {name: beverton_holt_a, description: Ricker's shape parameter A of the Beverton-Holt curve.}
      - {name: smsy, description: Spawners at MSY.}
      - {name: recruits_at_msy, description: Recruits at MSY.}
      - {name: note, description: Why a figure is missing.}
