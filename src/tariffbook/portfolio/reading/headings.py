"""Which input a heading names, and which it only nearly names."""

import re
import unicodedata
from collections.abc import Collection, Iterator
from difflib import SequenceMatcher
from functools import lru_cache

from tariffbook.core.inputs.fields import Field
from tariffbook.core.inputs.numbers import names_unit

Place = tuple[str | int, ...]
"""The way to an input: names of fields, and the user's own numbers for the items of lists."""

_LONGEST_HEADING = 200
_WORD = re.compile(r"[^\W_]+|[%€₽$£]")
_ITEM_NUMBER = re.compile(r"[0-9]{1,9}")


def _words(text: str) -> list[str]:
    return _WORD.findall(unicodedata.normalize("NFKC", text[:_LONGEST_HEADING]).casefold())


@lru_cache(maxsize=4096)
def squashed(text: str) -> str:
    """A name without its case, spaces and punctuation."""
    return "".join(_words(text))


def dotted(place: Place) -> str:
    return ".".join(map(str, place))


def unnumbered(place: Place) -> Place:
    return tuple(1 if isinstance(step, int) else step for step in place)


def field_at(case: Field, place: Place) -> Field:
    for step in place:
        case = next(c for c in case.children if isinstance(step, int) or c.name == step)
    return case


def place_of(heading: str, case: Field) -> Place | None:
    """The input that a heading names by its path or its labels, with or without its unit."""
    for with_labels in (False, True):
        places = set(_places(squashed(heading), case, with_labels)) - {()}
        if len(places) == 1:
            return places.pop()
    return None


def _places(text: str, field: Field, with_labels: bool) -> Iterator[Place]:
    if not text or (field.about.unit and names_unit(text, field.about.unit)):
        yield ()
    elif field.kind == "list" and (number := _ITEM_NUMBER.match(text)):
        for rest in _places(text[number.end() :], field.children[0], with_labels):
            yield int(number[0]), *rest
    elif field.kind == "record":
        for child in field.children:
            for name in map(squashed, (child.name, child.about.label)[: 1 + with_labels]):
                if text.startswith(name):
                    for rest in _places(text[len(name) :], child, with_labels):
                        yield child.name, *rest


def _inputs(field: Field, place: Place = ()) -> Iterator[tuple[Place, Field]]:
    """Every input that one cell can hold, with 1 for any item's number."""
    if place and field.kind != "record":
        yield place, field
    for child in field.children:
        yield from _inputs(child, (*place, 1 if field.kind == "list" else child.name))


def near_miss(heading: str, case: Field, taken: Collection[Place]) -> Place | None:
    """The input that an unknown heading was probably meant for. `taken` ones have a column."""
    heading = re.sub(r"(?<=[a-zA-Z][._ \[])[0-9]+(?=\]?[._ ][a-zA-Z])", "1", heading)
    if not (text := squashed(heading)):
        return None
    likeness = {
        place: _likeness(text, squashed(dotted(place)), is_taken=place in taken and 1 not in place)
        or (0.5 if place not in taken and _is_part_of(heading, place, field) else 0)
        for place, field in _inputs(case)
    }
    nearest = max(likeness, key=likeness.__getitem__)
    return nearest if likeness[nearest] else None


def _likeness(text: str, name: str, *, is_taken: bool) -> float:
    """How like a name a misspelling of it is, or 0 for another word."""
    if 2 * len(set(text) & set(name)) < len(set(name)):
        return 0
    ratio = SequenceMatcher(None, text, name).ratio()
    if is_taken:
        # Beside `insured`, a column `insurer` is no slip.
        return ratio if ratio >= 0.9 and len(name) >= 8 else 0
    # `strat` is a slip for `start`, and `state` is not.
    return (
        ratio if ratio > 0.8 or (ratio >= 0.75 and text[0] + text[-1] == name[0] + name[-1]) else 0
    )


def _is_part_of(heading: str, place: Place, field: Field) -> bool:
    """`retail` or `claim free` says too little, and `net revenue (EUR)` too much."""
    if 1 in place:
        return False
    words, name = _words(heading), _words(dotted(place))
    is_bare = squashed(heading) in (squashed(field.name), squashed(field.about.label))
    is_short = len(words) > 1 and set(words) <= set(name)
    return (is_bare and not heading.isdigit()) or is_short or words[: len(name)] == name


def stray_member(heading: str, case: Field) -> Field | None:
    """The record that a heading such as `turnover.online` enters but names no field of."""
    parent, dot, _ = heading.rpartition(".")
    place = place_of(parent, case) if dot else None
    if place is None or isinstance(place[-1], int):
        return None
    field = field_at(case, place)
    return field if field.kind == "record" else None
