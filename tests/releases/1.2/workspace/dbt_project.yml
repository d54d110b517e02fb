# This file is yours: upgrades of Fishway leave it alone.
# Models that you put in models/ can ref() Fishway's, and are published beside them.
name: workspace
profile: fishway

flags:
  send_anonymous_usage_stats: false
  log_level_file: info

vars:
  # false leaves out the observations of the five papers.
  papers: false
