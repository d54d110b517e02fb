"""The science: pure functions from arrays or polars frames to frames, a subpackage a subject."""
