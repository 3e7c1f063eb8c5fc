"""Rated rows as CSV, XLSX or JSON Lines, and what a run tells of them."""
