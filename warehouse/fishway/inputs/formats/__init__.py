"""Files as sheets of text cells, before anything is known of what they mean."""
