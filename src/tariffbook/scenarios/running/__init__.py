"""Running scenarios, through pytest-bdd or directly, and reporting what came of them."""
