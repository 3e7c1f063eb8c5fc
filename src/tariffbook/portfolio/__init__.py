"""Many cases at once: a table is read, each row is rated, and the rows are written out."""
