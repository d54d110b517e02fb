"""Files whose layouts an agency has fixed. Nothing in them is guessed, and SQL interprets their rows."""
