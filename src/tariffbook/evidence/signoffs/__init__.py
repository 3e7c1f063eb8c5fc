"""Who approved what, and whether that still stands."""
