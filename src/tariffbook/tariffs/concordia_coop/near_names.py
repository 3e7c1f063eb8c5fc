"""Telling when two names, written differently, may be one person's."""

import unicodedata
from collections.abc import Mapping
from difflib import get_close_matches

from tariffbook.core.values import folded

_LEAST_LIKENESS = 0.8


def outline(name: str) -> str:
    """A name without accents and punctuation, its words in alphabetical order."""
    letters = unicodedata.normalize("NFD", folded(name).replace("ł", "l"))
    words = "".join(
        letter if letter.isalnum() else " "
        for letter in letters
        if not unicodedata.combining(letter)
    )
    return " ".join(sorted(words.split()))


def nearest_name(name: str, listed: Mapping[str, str]) -> str | None:
    """The listed name, by its outline, that is spelt nearly alike, or has a word more or less."""
    wanted = outline(name)
    words = {word for word in wanted.split() if len(word) > 1}
    near = get_close_matches(wanted, listed, 1, _LEAST_LIKENESS) or [
        known
        for known in listed
        if words and (words <= {*known.split()} or words > {*known.split()})
    ]
    return listed[near[0]] if near else None
