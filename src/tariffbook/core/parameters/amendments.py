"""An amendment: other values for some of a tariff's parameters, as a proposal or an edition."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from tariffbook.core.errors import InvalidCase, suggest
from tariffbook.core.inputs.notation import Notation
from tariffbook.core.inputs.values import quoted, read_date
from tariffbook.core.parameters.sheets import TableFile

FORMAT = 1
Path = tuple[str, ...]
"""The keys that lead to a value, such as `("parameters", "claim_free_cap")`."""
KEYS = ("format", "tariff", "title", "from", "parameters")
_LONGEST_TITLE = 200


class InvalidAmendment(InvalidCase):
    """The fault is in an amendment, not in the case."""

    def __init__(self, field: str, message: str, file: str = "", line: int | None = None) -> None:
        super().__init__(field, message)
        self.file, self.line = file, line

    def __str__(self) -> str:
        place = ":".join(map(str, filter(None, [self.file, self.line])))
        return f"{place}: {super().__str__()}" if place else super().__str__()

    def to_json(self) -> dict[str, Any]:
        place = {name: value for name, value in (("file", self.file), ("line", self.line)) if value}
        return {**super().to_json(), **place}


@dataclass(frozen=True, eq=False)
class Amendment:
    """Other values for some of a tariff's parameters. `read_amendment` makes one from a file."""

    tariff: str
    """The tariff's id."""
    title: str
    parameters: Mapping[str, object]
    """By name, as written in the file."""
    start: date | None = None
    """The first day of an edition, `from` in the file. A proposal has none, and always applies."""
    file: str = ""
    lines: Mapping[Path, int] = field(default_factory=dict, repr=False)

    def __str__(self) -> str:
        return f"{self.title}, from {self.start}" if self.start else self.title

    def to_json(self) -> dict[str, object]:
        return {"title": self.title, "from": self.start and self.start.isoformat()}

    def place_of(self, path: Path) -> str:
        return f"{self.file}:{self._line_of(path)}" if self.file else repr(self.title)

    def fault(self, path: Path, message: str) -> InvalidAmendment:
        name = ".".join(key[:100] for key in path)
        return InvalidAmendment(
            name, message, self.file, (self.file and self._line_of(path)) or None
        )

    def _line_of(self, path: Path) -> int:
        return self.lines.get(path) or (self._line_of(path[:-1]) if path else 1)


def amendment_of(
    record: Mapping[str, Any], file: str = "", lines: Mapping[Path, int] | None = None
) -> Amendment:
    """From what a file holds. Its parameters are read once it meets its tariff."""
    fault = Amendment("", "", {}, None, file, {} if lines is None else lines).fault
    version = record.get("format", None if file else FORMAT)
    if type(version) is not int or version != FORMAT:
        is_newer = type(version) is int and version > FORMAT
        advice = f"this release reads {FORMAT}. Upgrade" if is_newer else "write format = 1"
        raise fault(
            ("format",), f"is {'missing' if version is None else quoted(version)}: {advice}"
        )
    for key in record:
        if key not in KEYS:
            hint = f"parameters stand under [parameters]; {suggest(key, KEYS)}"
            raise fault((str(key),), f"is not a key of an amendment: {hint}")
    for key in ("tariff", "title"):
        text = record.get(key)
        if not (isinstance(text, str) and 0 < len(text.strip()) <= _LONGEST_TITLE):
            raise fault((key,), f"is required, in quotes, of up to {_LONGEST_TITLE} characters")
    try:
        start = read_date(record["from"], Notation()) if "from" in record else None
    except ValueError as error:
        raise fault(("from",), str(error)) from None
    values = record.get("parameters")
    if not isinstance(values, Mapping):
        raise fault(("parameters",), "is required: the figures stand under a line [parameters]")
    title = " ".join("".join(c if c.isprintable() else " " for c in record["title"]).split())
    return Amendment(
        record["tariff"].strip(), title, dict(values), start, file, {} if lines is None else lines
    )


def file_in(raw: object) -> TableFile | None:
    """Of `{ file = "towns.csv" }`, once the reader of files has put its text beside its name."""
    if isinstance(raw, Mapping) and raw.keys() == {"file", "text"} and names_file(raw):
        return TableFile(raw["file"], str(raw["text"]))
    return None


def names_file(raw: object) -> bool:
    """A table may also have a row that is named "file", but its cell is no file's name."""
    name = raw.get("file") if isinstance(raw, Mapping) else None
    return isinstance(name, str) and bool(re.search(r"\w\.[A-Za-z]{3,4}$", name))
