"""Who approved or objected to what, and whether that still stands."""
