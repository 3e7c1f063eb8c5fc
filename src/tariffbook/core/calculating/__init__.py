"""Declaring a calculation, working it on a sheet, and telling its result."""
