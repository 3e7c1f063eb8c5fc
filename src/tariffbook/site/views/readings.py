"""A reading's choices in plain words."""

import re

from tariffbook.scenarios.catalogue import Entry


def meaning_of(reading: Entry, choice: str) -> str:
    """What follows "Adopted: CHOICE." or "Alternative: CHOICE." in its text, or else the id."""
    start = rf"(?:Adopted|Alternative): {re.escape(choice)}\."
    found = re.search(rf"(?ms)^\s*{start}\s+(.*?)(?:\n\s*\n|\Z)", reading.rule.description)
    return " ".join(found[1].split()) if found else choice
