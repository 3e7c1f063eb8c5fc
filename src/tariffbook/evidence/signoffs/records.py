"""`sign-offs.toml`: who decided what, and when. Records are only ever added."""

import time
import tomllib
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from datetime import date, datetime
from pathlib import Path
from typing import Any

import tomlkit

from tariffbook.evidence.signoffs.contents import PARTS, Item
from tariffbook.evidence.signoffs.decisions import Decision, Kind
from tariffbook.evidence.signoffs.tables import FINGERPRINT, TableCopy, keep
from tariffbook.files.atomic import write_text
from tariffbook.files.errors import FileProblem
from tariffbook.files.text import read_text
from tariffbook.project import PACKAGE

FORMAT = 3
"""It adds [[decision]] tables, which follow any [[approval]] tables of formats 1 and 2."""
MOST_BYTES = 20_000_000
_LONGEST_WAIT_SECONDS = 10
_TYPES = {"of": str, "by": str, "on": date, "note": str, "fingerprints": dict, "kept": list}
_TYPES_OF = {"approval": _TYPES, "decision": {"kind": str, "at": datetime, **_TYPES}}
_OPTIONAL: dict[str, object] = {"note": "", "kept": []}
_OPENING = f"# Written by `tariffbook review`, which only adds to it.\nformat = {FORMAT}\n"
_Copies = dict[tuple[object, ...], tuple[Item, ...]]
"""What was kept of each version. Only the first record of a version holds it."""


def read_decisions(path: Path) -> list[Decision]:
    """In the order in which they were recorded."""
    return _parsed(path, read_text(path, MOST_BYTES))


def _parsed(path: Path, text: str) -> list[Decision]:
    def damaged(cause: object) -> FileProblem:
        return FileProblem(path, f"is damaged: {cause}. Mend or restore it; it was left as it is.")

    try:
        record = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise damaged(error) from None
    version, tables = record.pop("format", None), {name: record.pop(name, []) for name in _TYPES_OF}
    if type(version) is int and version > FORMAT:
        raise FileProblem(path, f"has format {version}; this release reads 1 to {FORMAT}. Upgrade.")
    if type(version) is not int or version < 1 or record or {*map(type, tables.values())} != {list}:
        raise damaged(f"it must hold `format = {FORMAT}`, [[decision]] and [[approval]] only")
    decisions: list[Decision] = []
    copies: _Copies = {}
    for name, entries in tables.items():
        for number, entry in enumerate(entries, 1):
            if fault := _fault_of(entry, _TYPES_OF[name]):
                raise damaged(f"{name} {number} {fault}")
            decisions.append(_decision(copies, **_OPTIONAL | entry))
    return decisions


def _decision(
    copies: _Copies, kept: list[dict[str, Any]], kind: str = Kind.APPROVAL, **fields: Any
) -> Decision:
    items = tuple(Item(i["part"], i["name"], tuple(i["lines"]), i.get("table", "")) for i in kept)
    version = _version(fields["of"], fields["fingerprints"].items())
    copies[version] = items or copies.get(version, ())
    return Decision(Kind(kind), **fields, kept=copies[version])


def _version(tag: str, fingerprints: Iterable[tuple[str, str]]) -> tuple[object, ...]:
    return tag, *sorted(fingerprints)


def _fault_of(entry: object, types: dict[str, type]) -> str | None:
    fields: dict[str, Any] = _OPTIONAL | entry if isinstance(entry, dict) else {}
    for name, kind in types.items():
        value = fields.get(name)
        if type(value) is not kind or (kind is str and name != "note" and not str(value).strip()):
            return f"has no valid `{name}`"
    for name in fields.keys() - types.keys():
        return f"has the unknown key `{name}`"
    if fields.get("kind", Kind.APPROVAL) not in list(Kind):
        return "has no valid `kind`"
    if "at" in fields and fields["at"].tzinfo is None:
        return "has no valid `at`"
    # An approval that came over from format 1 has neither.
    marks = (
        fields["fingerprints"] if fields["kept"] else {"parameters": "", **fields["fingerprints"]}
    )
    if {part: type(mark) for part, mark in marks.items()} != dict.fromkeys(PARTS, str):
        return "has no valid `fingerprints`"
    return None if all(map(_is_item, fields["kept"])) else "has no valid `kept`"


def _is_item(item: object) -> bool:
    match item:
        case {"table": str(table), **others} if FINGERPRINT.fullmatch(table):
            return _is_item(others)
        case {"part": str(part), "name": str(), "lines": list(lines), **others}:
            return part in PARTS and not others and all(isinstance(line, str) for line in lines)
    return False


def add_decisions(
    path: Path, decisions: Sequence[Decision], tables: Iterable[TableCopy] = ()
) -> None:
    """`tables` are those in files that they cover. A decision that is there is not added again."""
    if path.resolve().is_relative_to(PACKAGE):
        raise FileProblem(path, "is inside the tariffbook package. Name another with --sign-offs.")
    with _locked(path):
        text = read_text(path, MOST_BYTES) if path.exists() else _OPENING
        earlier = _parsed(path, text)
        known = {decision.identity for decision in earlier}
        new = [decision for decision in decisions if decision.identity not in known]
        copies = {_version(each.of, each.fingerprints.items()): each.kept for each in earlier}
        text = "\n".join([_upgraded(text).rstrip("\n") + "\n", *(_written(d, copies) for d in new)])
        if len(text.encode()) > MOST_BYTES or _parsed(path, text) != [*earlier, *new]:
            raise FileProblem(path, "cannot take more records. Start another with --sign-offs.")
        keep(path, tables)
        write_text(path, text)


def _upgraded(text: str) -> str:
    """With today's number of the format, and all else as it was."""
    if tomllib.loads(text)["format"] == FORMAT:  # tomlkit is slow to read a long file.
        return text
    document = tomlkit.parse(text)
    document["format"] = FORMAT
    return document.as_string()


def _written(decision: Decision, copies: _Copies) -> str:
    record: dict[str, object] = {"kind": decision.kind.value, "of": decision.of, "by": decision.by}
    record |= {"on": decision.on, "at": decision.at}
    if decision.note:
        record["note"] = decision.note
    record["fingerprints"] = marks = tomlkit.inline_table()
    marks.update(decision.fingerprints)
    version = _version(decision.of, decision.fingerprints.items())
    if copies.get(version, ()) != decision.kept:
        copies[version] = decision.kept
        record["kept"] = list(map(_written_item, decision.kept))
    return tomlkit.dumps({"decision": [record]})


def _written_item(item: Item) -> dict[str, object]:
    lines = tomlkit.item(list(item.lines)).multiline(True)
    table = {"table": item.table} if item.table else {}
    return {"part": item.part, "name": item.name, **table, "lines": lines}


@contextmanager
def _locked(path: Path) -> Iterator[None]:
    """Creating a file is the one lock that works on every system and on shared drives."""
    lock = path.resolve().with_name(f".{path.resolve().name}.lock")
    deadline = time.monotonic() + _LONGEST_WAIT_SECONDS
    while True:
        try:
            lock.touch(exist_ok=False)
            break
        except FileExistsError:
            if time.monotonic() > deadline:
                message = f"is being written by another review. If none is running, delete {lock}"
                raise FileProblem(path, message) from None
            time.sleep(0.02)
        except OSError as error:
            raise FileProblem(path, f"cannot be written: {error.strerror}") from None
    try:
        yield
    finally:
        lock.unlink(missing_ok=True)
