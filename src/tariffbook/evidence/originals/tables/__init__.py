"""A table held against its passage, row by row. `comparing.py` is the way in."""
