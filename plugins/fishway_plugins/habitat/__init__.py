"""Smolt capacity from stream length (Bocking and Peacock 2004; Noble et al. 2014)."""
