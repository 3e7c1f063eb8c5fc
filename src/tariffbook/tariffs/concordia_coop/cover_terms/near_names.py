"""Telling when two names, written differently, may be one person's."""

import re
import unicodedata
from collections.abc import Mapping
from difflib import get_close_matches

# Not printed: how alike two names must be for a note to point from one to the other.
LEAST_LIKENESS = 0.8


def spelling(name: str) -> str:
    """What two names must share to be the same: capitals and hyphens make no difference."""
    return " ".join(name.casefold().replace("-", " ").replace("_", " ").split())


def outline(name: str) -> str:
    """A name without accents and punctuation, its words in alphabetical order."""
    letters = unicodedata.normalize("NFD", spelling(name).replace("ł", "l"))
    plain = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return " ".join(sorted(re.findall(r"\w+", plain)))


def nearest_name(name: str, listed: Mapping[str, str]) -> str | None:
    """The listed name, by its outline, that is spelt nearly alike, or has a word more or less."""
    wanted = outline(name)
    near = get_close_matches(wanted, listed, cutoff=LEAST_LIKENESS)
    if words := {word for word in wanted.split() if len(word) > 1}:
        near += [k for k in listed if words.issubset(k.split()) or words.issuperset(k.split())]
    return listed[near[0]] if near else None
