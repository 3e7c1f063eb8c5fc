"""From a file as people save it to rows, and from a row to a case."""
