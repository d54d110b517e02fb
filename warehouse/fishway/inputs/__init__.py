"""Reads the files of `data/` into typed tables, or says exactly what is wrong with them."""
