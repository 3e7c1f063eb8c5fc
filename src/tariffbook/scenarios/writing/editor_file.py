"""The phrases as step definitions, in the one form that Cucumber's editor extensions can read."""

import json
import re
from collections.abc import Iterable

from tariffbook.core.phrases import SLOT, Phrase

HEADING = '"""Written by `tariffbook steps --editor`, for an editor to read. It is never run."""'


def editor_file(phrases: Iterable[Phrase]) -> str:
    # The extensions ignore a step's keyword, so equal words are one definition.
    kinds = {expression(phrase): phrase.kind for phrase in phrases}
    steps = (
        f"\n\n@{kind}({json.dumps(text, ensure_ascii=False)})\ndef step_{number}(): ...\n"
        for number, (text, kind) in enumerate(kinds.items(), start=1)
    )
    return f"{HEADING}\n\nfrom pytest_bdd import given, then, when\n{''.join(steps)}"


def expression(phrase: Phrase) -> str:
    """As a Cucumber expression, which writes optional letters as a phrase does."""
    return re.sub(r"/|\((?!\w+\))", r"\\\g<0>", SLOT.sub("{}", phrase.text))
