"""Gherkin in, results out."""
