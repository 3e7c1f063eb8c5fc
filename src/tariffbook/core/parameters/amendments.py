"""An amendment: other values for some of a tariff's parameters, as a proposal or an edition."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from tariffbook.core.errors import InvalidCase, suggest
from tariffbook.core.inputs.notation import Notation
from tariffbook.core.inputs.values import folded, quoted, read_date
from tariffbook.core.parameters.cells import NONE, is_none
from tariffbook.core.parameters.declaring import Parameter, Row
from tariffbook.core.parameters.provenance import Source

FORMAT = 1
Path = tuple[str, ...]
"""The keys that lead to a value, such as `("parameters", "claim_free_cap")`."""
_KEYS = ("format", "tariff", "title", "from", "parameters")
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
    fault = Amendment("", "", {}, None, file, lines or {}).fault
    version = record.get("format", None if file else FORMAT)
    if type(version) is not int or version != FORMAT:
        is_newer = type(version) is int and version > FORMAT
        advice = f"this release reads {FORMAT}. Upgrade" if is_newer else "write format = 1"
        raise fault(
            ("format",), f"is {'missing' if version is None else quoted(version)}: {advice}"
        )
    for key in record:
        if key not in _KEYS:
            hint = f"parameters stand under [parameters]; {suggest(key, _KEYS)}"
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
    if not (isinstance(values, Mapping) and values):
        raise fault(("parameters",), "names none, so the amendment would change nothing")
    title = " ".join("".join(c if c.isprintable() else " " for c in record["title"]).split())
    return Amendment(record["tariff"].strip(), title, dict(values), start, file, lines or {})


@dataclass(frozen=True)
class Change:
    """A new figure, or one row of a table: changed, added or, if None, removed."""

    amendment: Amendment
    path: Path
    parameter: str
    key: object
    row: Row | None


def changes_in(amendment: Amendment, parameters: Mapping[str, Parameter]) -> Iterator[Change]:
    for name, raw in amendment.parameters.items():
        path: Path = ("parameters", str(name))
        if (parameter := parameters.get(name)) is None:
            message = f"is no parameter of {amendment.tariff}; {suggest(name, parameters)}"
            if name in _KEYS:
                message = "is no parameter: move it above [parameters]"
            raise amendment.fault(path, message)
        if isinstance(raw, Parameter):
            continue
        if parameter.is_table != isinstance(raw, Mapping):
            first = parameter.columns[0].text(parameter.rows[0][0])
            table = f'is a table: name its rows, as in {{ "{first}" = … }}'
            raise amendment.fault(path, table if parameter.is_table else "is one figure, no table")
        source = Source(name, parameter.clause, "", amendment.title)
        for key, cells in raw.items() if isinstance(raw, Mapping) else [(None, raw)]:
            place = path if key is None else (*path, str(key))
            try:
                yield Change(amendment, place, name, *_read(parameter, key, cells, source))
            except ValueError as error:
                raise amendment.fault(place, str(error)) from None


def _read(
    parameter: Parameter, key: object, cells: object, source: Source
) -> tuple[object, Row | None]:
    first, *others = parameter.columns
    if not others:
        return None, (first.read(cells, source, Notation()),)
    if isinstance(cells, Mapping):
        raise ValueError("is no row. Put a key that holds a point in quotes")
    key = _name(parameter, key) if first.kind == "name" else first.read(key, source, Notation())
    if is_none(cells):
        if first.kind == "name":
            raise ValueError("cannot be removed, as the calculation needs this row")
        return key, None
    given = cells if isinstance(cells, list | tuple) and len(others) > 1 else [cells]
    if len(given) != len(others):
        labels = ", ".join(column.label.lower() for column in others)
        raise ValueError(
            f'needs a list of {len(others)} cells ({labels}), or "{NONE}" to remove it'
        )
    read = (c.read(cell, source, Notation()) for c, cell in zip(others, given, strict=True))
    return key, (key, *read)


def _name(parameter: Parameter, written: object) -> str:
    names = [row[0] for row in parameter.rows]
    for name in names:
        if folded(str(written)) in (folded(name), folded(parameter.row_labels.get(name, name))):
            return str(name)
    raise ValueError(f"{quoted(written)} is no row of this table; {suggest(written, names)}")
