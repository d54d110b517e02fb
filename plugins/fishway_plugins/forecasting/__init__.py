"""Pre-season forecasts and their retrospective skill (Simpson et al. 2001)."""
