input file:
  doubt_in_reading:
    severity: problem
    text: "{warning}"
    advice: The warning names the file, row and cause. `fishway check` shows how the file was read.

left out:
  rows_left_out:
    severity: note
    text: "{row_count:count row} of {mart}: {left_out_reason}"
  zero_broods_left_out:
    severity: caution
    text: "{row_count:count row} of brood_table: A zero has no log-normal likelihood."
    action: If a brood did fail, the fit is too hopeful without it.

outlier:
  less_than_one_fish:
    severity: problem
    attention: &slip A count may be a slip
    text: "{source}: {quantity} {value:fish} in {year} is less than one fish."
    action: &if_a_slip Correct or exclude it if it is a slip.
  far_from_usual:
    severity: caution
    attention: *slip
    text: "{source}: {quantity} {value:fish} in {year} is far from the usual {usual:fish}."
    action: *if_a_slip

contradiction:
  abundance_below_spawners:
    severity: problem
    text: >-
      Abundance is below spawners, though it includes them. It is so in {years:count year}, first in
      {first_year} ({source}).
    action: Is it in thousands?
  abundance_far_from_spawners:
    severity: problem
    text: >-
      Abundance is over twice, or under half, what spawners and exploitation give. It is so in
      {years:count year}, first in {first_year} ({source}).
    action: &correct_one Correct or exclude the one that is wrong.
  ages_far_from_abundance:
    severity: caution
    text: >-
      Its ages add up to over 20% more or less than its abundance, to which they are scaled. It is so in
      {years:count year}, first in {first_year} ({source}).
    action: Check both, unless the ages are of a sample.
  group_below_member:
    severity: problem
    text: >-
      The group has less in {quantity} than its member {member}. It is so in {years:count year}, first in
      {first_year} ({source}).
    action: *correct_one
  streams_exceed_unit:
    severity: problem
    text: >-
      Its streams add up to more than its whole count, which is used. It is so in {years:count year}, first in
      {first_year} ({source}).
    action: *correct_one
  brood_spawners_differ:
    severity: problem
    text: >-
      Its spawners in spawner_recruit, which the fit uses, differ from those in escapement. It is so in
      {years:count year}, first in {first_year} ({source}).
    action: *correct_one
  more_recruits_than_smolts:
    severity: problem
    text: "It has more adult recruits than smolts in {years:count brood}, first in {first_year} ({source})."
    action: *correct_one
  less_habitat_when_looser:
    severity: problem
    text: >-
      It has {strict_km:g} km under a gradient of {strict_limit:g}% but {loose_km:g} km under {loose_limit:g}%,
      and a looser limit cannot give less habitat ({source}).
    action: Correct one.

units:
  species_assumed:
    severity: note
    panel: null
    text: "No file gives a species for {names:some}, so coho is assumed. A `species` column, data/units/ or the setting default_species can give another."
  group_of_several_species:
    severity: problem
    text: The group's units differ in species. They are added up, but it has no fit, goal or status.
    action: Make a group for each species, or state the units' species in data/units/.
  group_unlike_its_units:
    severity: problem
    text: "The group is {species}, but its units are {members_species}."
    action: State theirs too in data/units/.
  group_of_several_generations:
    severity: problem
    text: The group's units differ in generation.
    action: State its own in data/units/.

groups:
  member_filled_in:
    severity: note
    panel: spawners
    text: >-
      {member} has no spawners in {years:count year} from {first_year} to {last_year}, so its usual share is
      filled in.
  member_filled_from_few_counts:
    severity: caution
    panel: spawners
    text: "{member} is filled in for {years:count year} from {first_year} to {last_year}, from only a count or two."
    action: Add its other years, or leave it out of the group.
  member_of_one_line:
    severity: note
    panel: spawners
    text: >-
      {member} was only ever counted in the other pink line, so it is taken to have no run in {years:count year}
      from {first_year} to {last_year}.
  member_leaves_no_total:
    severity: caution
    panel: spawners
    text: >-
      {member} has no spawners in {years:count year} from {first_year} to {last_year}, so the group has no total
      then.
    action: Filling in needs years in common, enough of the group counted, and `infill` in data/units/ not set to no.

infilling:
  mostly_filled_in:
    severity: caution
    panel: spawners
    text: >-
      Most of its spawners are filled in rather than counted in {years:count year}, from {first_year} to
      {last_year}.
    action: See counted_spawners.
  too_little_surveyed:
    severity: caution
    panel: spawners
    text: >-
      It has counts but no total in {years:count year}, from {first_year} to {last_year}: too little was surveyed,
      or too few shared years tie those streams to the rest.
    action: marts.stream_escapement has the counts.
  stream_counted_too_seldom:
    severity: caution
    panel: spawners
    text: >-
      {stream} adds to no total: it has {counts:count count}, and had fish in fewer than {min_overlap_years} years
      when the unit's other streams did.
    action: Add its other years, if it was counted.
  stream_renamed:
    severity: note
    panel: spawners
    text: "{names} are taken as one stream: they have one watershed code and run, and never had fish in the same year."
  stream_may_be_renamed:
    severity: caution
    panel: spawners
    text: "{stream} ends in {last_year}, and {later_stream} begins in {first_year}. Each is filled in during the other's years."
    action: If they are one stream, say so in data/stream_names/, or its fish count twice.
  streams_scaled_to_unit:
    severity: note
    panel: spawners
    text: >-
      Its streams hold {share_in_streams:.0%} of its whole counts, and are scaled up to give its spawners in
      {years_used:count year}.
  streams_not_scaled:
    severity: caution
    panel: spawners
    text: >-
      Its spawners are a whole count in some years, and the sum of its streams in {years_used:count year}. The two
      share fewer than {min_overlap_years} years, so a step between them may be one of method.
    action: Give both for more years, or exclude one kind.
  streams_too_small_a_part:
    severity: caution
    panel: spawners
    text: "Its streams are too small a part of it to give its spawners in {years_lost:count year} with no whole count."
    action: Give those years in data/escapement/, or make the streams a unit of their own.

hatchery origin:
  returns_hold_hatchery_fish:
    severity: problem
    panel: curve
    attention: Its returns seem to hold hatchery fish
    text: >-
      Its {given_as} figures seem to hold hatchery fish: beside its natural-origin spawners they mean an
      exploitation rate of {implied_rate:.0%}. They are taken as natural-origin, so its productivity may be too high.
    action: Give natural-origin fish alone, or give exploitation_rate instead.
  returns_taken_as_natural:
    severity: note
    panel: curve
    text: "Its {given_as} figures are taken to be of natural-origin fish alone."
  streams_taken_as_wild:
    severity: caution
    panel: spawners
    text: "Some of its streams have a hatchery share, but these have none and are taken as wild: {wild_streams:some}."
    action: Give their shares, even if they are 0.
  status_on_filled_share:
    severity: caution
    panel: spawners
    text: Its status rests on years whose hatchery share is filled in from other years.
    action: Give the share for those years, even if it is 0. is_share_filled in marts.escapement marks them.

ages:
  ages_missing:
    severity: caution
    text: "Some ages are missing in {each_year}, so those give no abundance."
    action: Give 0 for an age with no fish.
  smolts_not_aged:
    severity: caution
    text: "Its smolts have no ages, so all are taken to be age {age}, though {species} leave at several."
    action: Give their ages for the years that have them.
  no_smolts_of_age_1:
    severity: problem
    text: None of its smolts is age 1, as most coho are. Age is winters in fresh water, not years since the brood.
    action: Subtract 1 if need be.

NuSEDS:
  population_in_no_unit:
    severity: problem
    panel: spawners
    text: The population is in no unit of the sites table, so it adds to no status.
    action: Add the sites table that has it to data/nuseds/.
  parts_scaled_to_river:
    severity: note
    panel: spawners
    text: >-
      {river} is taken to hold {parts:count other population}, whose counts are used only in years without its
      own. They are then scaled up to the river.
  parts_not_scaled:
    severity: caution
    panel: spawners
    text: >-
      {river} is taken to hold {parts:count other population}, whose counts are used only in years without its
      own. They are not scaled up to it, so a step between those years may be one of method.
    action: Look for such a step in marts.nuseds_coverage.
  preliminary_estimates:
    severity: caution
    panel: spawners
    text: "Some estimates are preliminary, and may change: those of {each_year}."
    action: Export them again once they are final.
  unit_is_a_bin:
    severity: note
    panel: spawners
    text: It is one of DFO's bins, which hold sites that are in no conservation unit. It is given no status.
  count_not_in_total:
    severity: caution
    panel: spawners
    text: "It is not one of the NuSEDS populations of {unit}, so your counts are only set beside its habitat goal."
    action: If it is one under another name, correct it.
  waterbodies_taken_for_repeats:
    severity: problem
    panel: spawners
    text: >-
      Its total may be too low in {years:count year}, first {first_year}: a population has counts that were taken
      for repeats, but may be of other waterbodies.
    action: Export all its records in one file, with WATERBODY and GFE_ID.

RMIS:
  serious_problems:
    severity: caution
    text: "RMIS warns of serious problems with {tag_codes:count tag code}, which survival includes."
    action: data/rmis_stocks/ can exclude them.
  unclipped_fish:
    severity: caution
    text: >-
      It has unclipped fish, which many fisheries release or do not sample. So its catch, exploitation and
      survival may be too low.
    action: Prefer a clipped group as an indicator of survival.
  presmolts:
    severity: caution
    text: It has fish released before smolting, whose survival includes time in fresh water.
    action: Prefer a group of smolts as an indicator of survival.
  unlike_tag_codes:
    severity: caution
    text: Its tag codes in data/rmis_stocks/ differ in clip, origin, run or stage.
    action: Give each kind a stock of its own, unless you mean to pool them.
  kept_apart:
    severity: note
    text: It is kept apart from the main group of its place, which it is unlike.
  recoveries_may_repeat:
    severity: problem
    text: >-
      {files} both have its recoveries for one year and fishery, and some lack an agency or a sound recovery_id,
      so a fish in both may count twice.
    action: Download them afresh, or remove the overlap.
  recoveries_unexpanded:
    severity: caution
    text: "{recoveries:,} recoveries have no estimated number, so survival may be too low."
    action: &expand_them If you can expand them, give those broods in data/cwt_returns/.
  many_spawners_unexpanded:
    severity: caution
    text: >-
      {recoveries:,} recoveries have no estimated number, so survival may be too low. Where many of them are
      spawners it is far too low, and exploitation is not given.
    action: *expand_them
  no_adults_recovered:
    severity: caution
    text: "No adults of the brood of {empty_broods} were recovered, so its survival is 0."
    action: Check that the export has its tag codes, or exclude it in data/cwt_returns/.
  catch_mostly_jacks:
    severity: caution
    text: Most of its catch is of jacks, which exploitation and survival leave out, so both are understated.
    action: Check the jack_age of its species in data/species/.

survival:
  published_rates_dropped:
    severity: caution
    text: >-
      Forecasts use only its counts, since two accounts of a stock are never spliced. That drops
      {years:count year} of published rates.
    action: To keep those, give the new years as rates in data/survival_rates/ instead.
  reference_has_no_index:
    severity: problem
    text: "Its reference unit, {reference_unit}, lends it no survival: it has no index."
    action: Give that unit indicator stocks in data/index_stocks/.
  reference_of_another_species:
    severity: problem
    text: "Its reference unit, {reference_unit}, lends it no survival: they differ in species."
    action: Choose another, or correct their species in data/units/.
