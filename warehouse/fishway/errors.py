class FishwayError(Exception):
    """A failure that the user can mend. Its message says how, so it needs no traceback."""
