"""Step 4: a reading is held against the numbers and words beside it."""
