"""Step 2: what each column means, as a user wrote it or as it was guessed."""
