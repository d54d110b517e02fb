"""`fishway report`: one HTML file, from the published marts alone."""
