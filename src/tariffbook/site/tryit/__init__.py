"""The "Try it" pages, which run the calculator in the reader's browser."""
