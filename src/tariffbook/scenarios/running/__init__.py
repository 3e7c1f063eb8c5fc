"""Running scenarios through pytest-bdd, and reporting what came of them."""
