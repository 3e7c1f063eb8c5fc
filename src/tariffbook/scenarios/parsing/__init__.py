"""From the text of a feature file to its model, and the lint."""
