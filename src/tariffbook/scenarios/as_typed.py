"""What people put around what they mean: quotation marks, capitals, a column of notes."""

import re
from collections.abc import Iterable, Sequence

from tariffbook.core.inputs.values import folded
from tariffbook.core.phrases import Table

NOTES_MEND = "If it only holds notes, head it 'Notes', or start its heading with #."
NOTES = re.compile(
    r"#.*|(note|comment|remark|description)s?:?|uwag[ai]|komentarz|opis"
    r"|примечани[ея]|комментари[йи]|описание",
    re.IGNORECASE,
)
_STRAIGHT = str.maketrans(dict.fromkeys("“”„‟«»", '"') | dict.fromkeys("‘’‚", "'"))
# In `"A" and "B"` the first mark is closed early, so the outer two are no pair.
_QUOTED = re.compile(r"""(["'])(?!(?:(?!\1).)*(?!\1)\S\1(?!\w).*\1)(.*)\1\.?""")


def straightened(text: str) -> str:
    return text.translate(_STRAIGHT)


def unquoted(text: str) -> str:
    """Without one pair of quotation marks around the whole of it."""
    found = not text[:1].isalnum() and _QUOTED.fullmatch(straightened(text))
    return text[1 : found.end(2)].strip() if found else text


def unquoted_cells(table: Table) -> Table:
    return tuple(tuple(map(unquoted, row)) for row in table)


def column_for(placeholder: str, headings: Sequence[str]) -> str | None:
    """The one that is spelt just so or, failing that, the first in another letter case."""
    alike = (heading for heading in headings if heading.casefold() == placeholder.casefold())
    return placeholder if placeholder in headings else next(alike, None)


def heads_notes(heading: str) -> bool:
    return bool(NOTES.fullmatch(heading))


def without_notes(table: Table, known: Iterable[str]) -> Table:
    """A step's table, less the columns of notes. One that is `known` to the step is no such."""
    own = set(map(folded, known))
    kept = [at for at, name in enumerate(table[0]) if folded(name) in own or not heads_notes(name)]
    return tuple(tuple(row[at] for at in kept) for row in table) if kept else table
