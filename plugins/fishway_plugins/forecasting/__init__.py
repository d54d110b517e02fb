"""Pre-season forecasts and their retrospective skill: a state-space model, and Simpson et al.'s (2001)."""
