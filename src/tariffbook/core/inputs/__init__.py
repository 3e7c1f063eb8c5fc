"""Describing a case, and reading one as people and programs write it."""
