"""Reads the files of `data/` into typed tables, or says exactly what is wrong with them.

A file takes four steps, each with its folder: `cells`, `descriptions`, `rows` and `checks`.
"""
