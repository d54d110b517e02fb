"""Step 3: a description is applied to a sheet's cells, whoever made it, and gives typed rows."""
