"""The link from each original to its clauses. The originals are the user's, and never shipped."""
