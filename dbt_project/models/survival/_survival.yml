models:
  - name: cwt_returns
    description: >
      Coded-wire-tag releases and returns. One row for each `stock` and `brood_year`.
    config:
      meta:
        key: [stock, brood_year]
        conditions:
          - smolts_released between 0 and 1e15
          - jacks between 0 and 1e15
          - adults between 0 and 1e15
          - marine_survival between 0 and 1
          - exploitation_rate between 0 and 1
        refers: {stock: stocks}
    columns:
      - {name: stock, description: '{{ doc("stock") }}'}
      - {name: brood_year, description: '{{ doc("brood_year") }}'}
      - {name: return_year, description: '{{ doc("return_year") }}'}
      - {name: smolts_released, description: '{{ doc("smolts_released") }}'}
      - {name: jacks, description: Tagged jacks in the escapement.}
      - {name: adults, description: "Tagged adults, catch plus escapement."}
      - {name: marine_survival, description: '{{ doc("marine_survival") }}'}
      - {name: exploitation_rate, description: '{{ doc("exploitation_rate") }}'}
      - {name: left_out_reason, description: '{{ doc("left_out_reason") }}'}
      - {name: source, description: '{{ doc("source") }}'}
      - {name: correction, description: '{{ doc("correction") }}'}

  - name: terminal_counts
    description: >
      Survival from counts at a fishway or fence. One row for each `stock` and `return_year`.
    config:
      meta:
        key: [stock, return_year]
        conditions:
          - marine_survival between 0 and 1
          - exploitation_rate between 0 and 1
    columns:
      - {name: stock, description: '{{ doc("stock") }}'}
      - {name: return_year, description: '{{ doc("return_year") }}'}
      - {name: smolts_released, description: '{{ doc("smolts_released") }}'}
      - {name: counted_adults, description: Adults counted.}
      - {name: stock_share, description: The share of them that are of the stock.}
      - {name: spawners, description: The stock's escapement.}
      - {name: catch, description: The stock's catch.}
      - {name: hatchery_jacks, description: Jacks at the hatchery in this year.}
      - {name: marine_survival, description: '{{ doc("marine_survival") }}'}
      - {name: exploitation_rate, description: '{{ doc("exploitation_rate") }}'}
      - {name: left_out_reason, description: '{{ doc("left_out_reason") }}'}
      - {name: source, description: '{{ doc("source") }}'}

  - name: marine_survival
    description: >
      Marine survival and exploitation of indicator stocks, from the first source that has them.
      One row for each `stock` and `return_year`.
    config:
      meta:
        key: [stock, return_year]
        conditions:
          - marine_survival between 0 and 1
          - exploitation_rate between 0 and 1
        refers: {stock: stocks}
    columns:
      - {name: stock, description: '{{ doc("stock") }}'}
      - {name: return_year, description: '{{ doc("return_year") }}'}
      - {name: brood_year, description: '{{ doc("brood_year") }}'}
      - {name: marine_survival, description: '{{ doc("marine_survival") }}'}
      - {name: exploitation_rate, description: '{{ doc("exploitation_rate") }}'}
      - {name: basis, description: "`own_rate`, `tag_counts`, `terminal_counts` or `published_rate`, in that order of precedence."}
      - {name: is_forecast_series, description: Whether forecasts use the row. A stock with counts is never extended by Korman and Tompkins' rates.}
      - {name: left_out_reason, description: '{{ doc("left_out_reason") }}'}
      - {name: source, description: '{{ doc("source") }}'}

  - name: survival_disagreements
    description: >
      Years in which two sources give a stock's survival. One row for each `stock`, `return_year`
      and `other_basis`.
    config:
      meta:
        key: [stock, return_year, other_basis]
    columns:
      - {name: stock, description: '{{ doc("stock") }}'}
      - {name: return_year, description: '{{ doc("return_year") }}'}
      - {name: other_basis, description: The source that is not used.}
      - {name: used_basis, description: The source that is.}
      - {name: used_survival, description: "The survival in `marine_survival`."}
      - {name: other_survival, description: That of the other source.}
      - {name: difference, description: Other less used.}
      - {name: is_beyond_rounding, description: Whether they differ by more than 0.005.}
      - {name: used_source, description: Where the used figure came from.}
      - {name: other_source, description: Where the other did.}

  - name: survival_index
    description: >
      A unit's wild marine survival and exploitation, from its indicator stocks. One row for each
      `unit` and `return_year`.
    config:
      meta:
        key: [unit, return_year]
        conditions:
          - marine_survival between 0 and 1
          - exploitation_rate between 0 and 1
        refers: {unit: units}
    columns:
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: return_year, description: '{{ doc("return_year") }}'}
      - {name: marine_survival, description: '{{ doc("marine_survival") }}'}
      - {name: basis, description: "`wild_indicators`, `hatchery_indicators` scaled to wild, or `reference_unit`."}
      - {name: share_of_reference, description: "The unit's survival over its reference unit's, in the years with both."}
      - {name: exploitation_rate, description: '{{ doc("exploitation_rate") }}'}

  - name: rmis_broods
    description: >
      RMIS releases and recoveries, added up. An incomplete brood has no adults. One row for each
      `stock` and `brood_year`.
    config:
      meta:
        key: [stock, brood_year]
        conditions:
          - marine_survival between 0 and 1
          - exploitation_rate between 0 and 1
    columns:
      - {name: stock, description: '{{ doc("stock") }}'}
      - {name: brood_year, description: '{{ doc("brood_year") }}'}
      - {name: species, description: '{{ doc("species") }}'}
      - {name: tag_codes, description: Tag codes released.}
      - {name: smolts_released, description: Tagged fish released.}
      - {name: is_complete, description: Whether the files cover every year in which its adults return.}
      - {name: jacks, description: Jacks in the escapement.}
      - {name: jacks_caught, description: Jacks in the catch.}
      - {name: catch, description: Adults caught.}
      - {name: escapement, description: Adults that escaped.}
      - {name: adults, description: Catch plus escapement.}
      - {name: marine_survival, description: '{{ doc("marine_survival") }}'}
      - {name: exploitation_rate, description: '{{ doc("exploitation_rate") }}'}
      - {name: unexpanded_recoveries, description: "Recoveries with no estimated number, which add nothing."}
      - {name: source, description: '{{ doc("source") }}'}
