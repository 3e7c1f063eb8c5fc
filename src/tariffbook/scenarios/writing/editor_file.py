"""The phrases as step definitions, in the one form that Cucumber's editor extensions can read."""

import re
from collections.abc import Iterable, Iterator
from itertools import product

from tariffbook.core.phrases import OPTIONAL, SLOT, Phrase

HEADING = '"""Written by `tariffbook steps --editor`, for an editor to read. It is never run."""'


def editor_file(phrases: Iterable[Phrase]) -> str:
    # The extensions ignore a step's keyword, so equal words are one definition.
    kinds = {text: phrase.kind for phrase in phrases for text in _expressions(phrase)}
    steps = (
        f"\n\n@{kind}({text!r})\ndef step_{number}(): ...\n"
        for number, (text, kind) in enumerate(kinds.items(), start=1)
    )
    return f"{HEADING}\n\nfrom pytest_bdd import given, then, when\n{''.join(steps)}"


def _expressions(phrase: Phrase) -> Iterator[str]:
    """With a bracket, point or backslash in it, a text would be taken for a regular expression."""
    parts = OPTIONAL.split(SLOT.sub("{}", phrase.text))
    unsafe = r"[().*|/\\']" if '"' in phrase.text else r"[().*|/\\]"
    for chosen in product(*((part, "") if i % 2 else (part,) for i, part in enumerate(parts))):
        yield re.sub(unsafe, "{}", "".join(chosen))
