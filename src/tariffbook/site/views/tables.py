"""Tables that are kept in files, as the pages show them."""
