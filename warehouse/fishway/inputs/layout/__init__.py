"""Where a table lies in a sheet, and how to bring it to one row for each key."""
