habitat:
  goal_rests_on_defaults:
    severity: caution
    text: "Its habitat goal rests on default values of: {defaults_used}."
    action: Give its own in data/units/, if you have them.
  streams_lack_goal_length:
    severity: problem
    text: "{streams} streams have no length at the gradient limit in force, and add nothing to the goal."
    action: Add those lengths, or set gradient_limit_pct.
  length_for_another_limit:
    severity: problem
    text: Your length is for another gradient limit than the one in force, and is not in the goal.
    action: Give its length at the limit in force too.
  group_has_no_goal:
    severity: caution
    text: The group has no habitat goal, because some of its units have none or are of another species.
    action: Give each of its units habitat, or give the group habitat of its own.
  counts_have_no_goal:
    severity: caution
    text: "{stream} has counts but no goal, so they are added to expanded_escapement as they are."
    action: If it is a mapped stream under another name, say so in data/stream_names/.

Freshwater Atlas:
  atlas_summary:
    severity: note
    text: >-
      Of {all_km:,.1f} km, {accessible_km:,.1f} are accessible. Fish pass through {side_channel_km:,.1f} km of side
      channels and {lake_km:,.1f} of lakes that are not counted. atlas_lengths accounts for the rest.
  extract_clipped:
    severity: caution
    text: >-
      The extract is clipped: water leaves it by {channels:count channel}, first {stream}. Fish are taken to reach
      it, and the goal is for the extract alone.
    action: Export the whole watershed if you want its goal.
  no_falls:
    severity: caution
    text: No falls lie on its streams, so only slope limits where fish can go.
    action: Add a list of falls.
  falls_of_no_height:
    severity: caution
    text: "Fish are stopped at {barriers:count fall}, of which {unmeasured} had no height."
    action: Set barrier_ind to no where they pass.
  falls_stop_fish:
    severity: note
    text: "Fish are stopped at {barriers:count fall}."

# These are in the stock's `note` too.
steelhead:
  no_usable_area:
    severity: problem
    text: It has no reaches, or a reach lacks a measurement.
    action: See data/steelhead_reaches/.
  no_alkalinity:
    severity: problem
    text: It has no alkalinity.
    action: &give_it Give it in data/steelhead_stocks/.
  no_smolt_age:
    severity: problem
    text: It has no usable smolt age.
    action: *give_it
  no_eggs:
    severity: problem
    text: It has no female length or eggs.
    action: Give either in data/steelhead_stocks/.
  cannot_replace_itself:
    severity: caution
    text: It cannot replace itself, so it has no MSY.
    action: Check its smolt age and its eggs.
