"""Step 1: a file of any format becomes sheets of cells, as a person sees them."""
