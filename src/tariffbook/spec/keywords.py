"""Spotting lines that were meant to start with a Gherkin keyword.

Gherkin takes such a line for description, and all the steps after it too.
"""

import re
from difflib import get_close_matches
from functools import cache

from gherkin.dialect import Dialect

from tariffbook.spec.phrases import best_match
from tariffbook.spec.steps import phrases_for
from tariffbook.tariffs import tariff_ids


@cache
def _keywords(language: str) -> tuple[dict[str, str], dict[str, str]]:
    """Title and step keywords by their lower-case form. English ones are slips in any language."""
    titles: dict[str, str] = {}
    steps: dict[str, str] = {}
    for dialect in filter(None, map(Dialect.for_name, ("en", language))):
        for kind, words in dialect.spec.items():
            is_step = kind in ("given", "when", "then", "and", "but")
            if isinstance(words, list):
                (steps if is_step else titles).update((w.strip().lower(), w.strip()) for w in words)
    del steps["*"]
    return titles, steps


def _near(written: str, keywords: dict[str, str], cutoff: float) -> str | None:
    matches = get_close_matches(written.lower(), keywords, n=1, cutoff=cutoff)
    return keywords[matches[0]] if matches else None


def _is_phrase(text: str) -> bool:
    text = " ".join(text.split())
    return any(best_match(phrases_for(tariff_id), text) for tariff_id in tariff_ids())


def keyword_mend(line: str, language: str, *, is_strict: bool) -> str | None:
    """How to mend a line that looks like a step or title, or None if it is prose.

    A restatement may well have a line that starts with "and" or "when". So unless `is_strict`, as
    under a Scenario, a line counts as a step only if it reads as one of the phrasebook.
    """
    titles, steps = _keywords(language)
    line = line.strip()
    first, _, rest = line.partition(" ")
    head, colon, _ = line.partition(":")
    if line.startswith("|"):
        return "A table belongs right under a step or under 'Examples:'."
    if colon and len(head) < 30 and (title := _near(head.strip(), titles, 0.8)):
        if head != title:
            return f"Write '{title}:', with that spelling and those capitals."
        return f"'{title}:' cannot stand here, or is not in the file's language."
    title = _near(" ".join(line.split()[:2]), titles, 0.9) or _near(first, titles, 0.85)
    if title and (is_strict or (line[0].isupper() and title.lower().startswith(("sce", "сце")))):
        return f"Write '{title}:', with the colon."
    step = _near(first.rstrip(":,"), steps, 0.7 if is_strict else 0.75)
    is_exact = first.rstrip(":,").lower() in steps or re.match(r"(Given|When|Then)[a-z\d]", line)
    if (is_strict and is_exact) or ((step or is_strict) and _is_phrase(rest)):
        if first == step:
            return "A step belongs under 'Scenario:', in the file's language."
        return (
            f"Start it with '{step or 'Given'}' and a space, with that spelling and that capital."
        )
    if is_strict and _is_phrase(line):
        return "Start it with Given, When, Then or And."
    return None
