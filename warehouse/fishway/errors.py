class FishwayError(Exception):
    """A failure that the user can put right. Its message says how, so it needs no traceback."""
