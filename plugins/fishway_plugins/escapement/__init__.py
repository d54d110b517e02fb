"""From the counts of single streams to the escapement of a unit."""
