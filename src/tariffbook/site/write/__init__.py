"""The page on which an analyst writes a feature file, and runs it in the browser."""
