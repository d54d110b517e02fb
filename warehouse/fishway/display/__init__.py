"""Words and numbers as the user sees them."""
