bundled_names:
  stream: [bocking_2004/appendix_a.stream, noble_2014/appendix_1.stream, bocking_2004/appendix_b.stream, noble_2014/table_1.stream]
  calibration:
    - defaults/calibration.calibration
    - bocking_2004/regions.calibration
    - bocking_2004/regions.region
    - noble_2014/regions.calibration
    - noble_2014/regions.region
  indicator: [bocking_2004/units.indicator, noble_2014/units.indicator]

tables:
  habitat:
    about: Length of stream that coho can reach and rear in. This alone gives a unit escapement goals. An exclusion with no length applies at every gradient limit.
    key: [unit, stream, gradient_limit_pct]
    excludable: true
    columns:
      unit: &unit {type: name, about: The conservation or management unit., synonyms: [unit_name, cu, cu_name, conservation_unit, management_unit]}
      stream: &stream {type: name, about: The stream., synonyms: [stream_name, watershed, waterbody, creek, river]}
      gradient_limit_pct: {type: number, min: 0.5, max: 100, default: 8, about: The length is of reaches less steep than this., synonyms: [gradient_limit, gradient, gradient_pct]}
      accessible_km: &km {type: number, is_additive: true, required: true, min: 0, max: 10000, about: Accessible length., synonyms: [km, length_km, stream_km, stream_length_km, accessible_length_km, habitat_km]}

  stream_segments:
    about: A stream network, from which accessible lengths are derived. A row of `habitat` takes the place of a derived length.
    key: [unit, segment]
    columns:
      unit: *unit
      segment: {type: name, about: The segment's code., synonyms: [segment_id, id]}
      downstream_segment: {type: name, names: segment, required: true, about: The segment that it flows into. Empty at the sea or the unit's edge., synonyms: [downstream, downstream_id, downstream_segment_id, to_segment]}
      stream: {type: name, about: "Starts a stream, which takes in all above it until another is named. An unnamed outlet is named by its code.", synonyms: [stream_name, watershed]}
      length_m: {type: number, filled: true, min: 0, max: 1000000, about: Its length.}
      gradient_pct: {type: number, filled: true, min: 0, about: "Its rise over its run, in percent."}

  barriers:
    about: Falls and dams in `stream_segments`. An excluded row still needs its height.
    key: [unit, segment, position_m]
    excludable: true
    columns:
      unit: *unit
      segment: {type: name, about: The segment that it stands on., synonyms: [segment_id]}
      position_m: {type: number, min: 0, default: 0, about: Its distance above the segment's downstream end.}
      height_m: {type: number, filled: true, min: 0, about: Its height.}

  stream_orders:
    about: A unit's accessible length by stream order, where single streams are not mapped. With the regional fit, it gives the unit a smolt capacity. An excluded row still needs its length.
    key: [unit, stream_order]
    excludable: true
    columns:
      unit: *unit
      stream_order: {type: integer, min: 1, max: 15, about: Strahler order., synonyms: [order]}
      accessible_km: {type: number, is_additive: true, filled: true, min: 0, about: Accessible length of the streams of this order., synonyms: [km, length_km]}

  order_rule_lengths:
    about: A unit's total accessible length under other stream-order rules, for sensitivity where there is no network. Include the rule in force.
    key: [unit, parameter, value]
    columns:
      unit: *unit
      parameter: {type: choice, choices: [min_stream_order, orders_below_mouth], about: The part of the rule that varies.}
      value: {type: integer, min: 0, about: Its value.}
      accessible_km: {type: number, filled: true, above: 0, about: The unit's total under that rule., synonyms: [km, length_km]}

  smolt_yields:
    about: Mean smolt yields of monitored streams, which calibrate the regression of smolts on length.
    key: [region, stream]
    subject: stream
    excludable: true
    columns:
      region: &region {type: name, names: calibration, about: "Its region. A region is a calibration of its own, unless `regions` pools it."}
      stream: *stream
      accessible_km: {type: number, required: true, above: 0, about: Accessible length., synonyms: [km, length_km]}
      mean_smolts: {type: count, required: true, above: 0, about: Mean smolts a year., synonyms: [smolts, smolt_yield, mean_smolt_yield]}
      unit: {type: name, about: "The unit that the stream lies in, which sets its yield beside its goal."}
      monitored_stream: {type: name, refers: true, about: "Its name in `spawner_smolt`, if it is there too."}

  regions:
    about: How the regions of `smolt_yields` are pooled and compared.
    key: [region]
    columns:
      region: *region
      calibration: {type: name, about: The regression that its streams join.}
      region_group: {type: name, needs: group_rank, about: Its group in the analysis of covariance.}
      group_rank: {type: integer, min: 1, about: Each group is contrasted with the mean of those ranked before it.}

  indicator_streams:
    about: Smolts for each km in an indicator stream, which `units` can apply to a whole unit.
    key: [indicator]
    columns:
      indicator: {type: name, about: The indicator stream., synonyms: [stream]}
      smolts_per_km: {type: number, filled: true, above: 0, about: The mean over years.}
      sd_smolts_per_km: {type: number, min: 0, about: The SD between years.}

  stream_names:
    about: Other spellings and former names of a unit's streams, so that their counts, yields and habitat are joined.
    key: [unit, spelling]
    subject: spelling
    columns:
      unit: *unit
      spelling: {type: name, names: stream, about: The other spelling.}
      stream: {type: name, filled: true, refers: true, about: The stream's name in `habitat` or `stream_escapement`.}

  sensitivity_values:
    about: The values that the sensitivity scenarios try. Yours add to a bundled set.
    key: [parameter, value]
    excludable: true
    columns:
      parameter:
        type: choice
        choices: [egg_to_fry_survival, fry_to_smolt_survival, fecundity, males_per_female, smolts_per_spawner, marine_survival, gradient_limit_pct, min_stream_order, orders_below_mouth]
        about: What is varied.
      value: {type: number, above: 0, about: A value to try. Survivals are proportions.}

settings:
  habitat:
    gradient_limit_pct: {type: number, min: 0.5, max: 100, default: 8, about: The gradient limit at which goals are set.}
    egg_to_fry_survival: {type: rate, above: 0, default: 0.198, about: For a unit that states none. From Bocking and Peacock.}
    fry_to_smolt_survival: {type: rate, above: 0, default: 0.076, about: For a unit that states none. From Bocking and Peacock.}
    fecundity: {type: count, min: 100, max: 30000, default: 2500, about: "Eggs for each female, for a unit that states none."}
    males_per_female: {type: number, min: 0, max: 10, default: 1, about: For a unit that states none.}
    egg_to_fry_cv: {type: number, min: 0, max: 2, default: 0, about: Uncertainty of egg-to-fry survival. Above 0 it widens the intervals of spawners.}
    fry_to_smolt_cv: {type: number, min: 0, max: 2, default: 0, about: Uncertainty of fry-to-smolt survival.}
  network:
    min_stream_order: {type: integer, min: 1, max: 15, default: 2, about: "The lowest Strahler order that counts as habitat, for a unit that states none."}
    barrier_height_m: {type: number, above: 0, max: 100, default: 2, about: Falls of this height or more stop coho.}
    barrier_gradient_pct: {type: number, min: 2, max: 10000, default: 100, about: "A slope this steep or more stops coho, if it is long enough."}
    count_side_channels: {type: flag, default: false, about: Whether the Freshwater Atlas's side channels count as habitat.}
    count_lake_lines: {type: flag, default: false, about: Whether its lines of flow through lakes do.}
    barrier_run_m: {type: number, min: 0, max: 10000, default: 10, about: "That length, over one segment or several in a row."}
