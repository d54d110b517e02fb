"""From the counts of single streams to the escapement of a unit, and of a group of units."""
