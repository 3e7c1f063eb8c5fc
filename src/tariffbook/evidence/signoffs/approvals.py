"""`sign-offs.toml`: who approved what, and when. Records are only ever added."""

import time
import tomllib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any

import tomlkit

from tariffbook.evidence.signoffs.contents import PARTS, Item
from tariffbook.files.atomic import write_text
from tariffbook.files.errors import FileProblem
from tariffbook.files.text import read_text
from tariffbook.project import PACKAGE

FORMAT = 2
"""It adds the fingerprint of the parameters, and a copy of what was approved."""
MOST_BYTES = 20_000_000
_LONGEST_WAIT_SECONDS = 10
_TYPES = {"of": str, "by": str, "on": date, "note": str, "fingerprints": dict, "kept": list}
_OPTIONAL: dict[str, object] = {"note": "", "kept": []}
_OPENING = f"# Written by `tariffbook review`, which only adds to it.\nformat = {FORMAT}\n"


@dataclass(frozen=True)
class Approval:
    of: str
    """The tag of a clause or reading, such as `clause.TARIFF/3.1`."""
    by: str
    on: date
    note: str
    fingerprints: Mapping[str, str]
    """One for each of PARTS, as they were when approved. Format 1 has none of parameters."""
    kept: tuple[Item, ...] = ()
    """What was approved, to compare with later. Format 1 kept nothing."""


def read_approvals(path: Path) -> list[Approval]:
    return _parsed(path, read_text(path, MOST_BYTES))


def _parsed(path: Path, text: str) -> list[Approval]:
    def damaged(cause: object) -> FileProblem:
        return FileProblem(path, f"is damaged: {cause}. Mend or restore it; it was left as it is.")

    try:
        record = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise damaged(error) from None
    version, entries = record.pop("format", None), record.pop("approval", [])
    if type(version) is int and version > FORMAT:
        raise FileProblem(
            path, f"has format {version}; this release reads 1 and {FORMAT}. Upgrade."
        )
    if type(version) is not int or version < 1 or record or not isinstance(entries, list):
        raise damaged(f"it must hold `format = {FORMAT}` and [[approval]] tables only")
    for number, entry in enumerate(entries, 1):
        if fault := _fault_of(entry):
            raise damaged(f"approval {number} {fault}")
    return [_approval(**_OPTIONAL | entry) for entry in entries]


def _approval(kept: list[dict[str, Any]], **fields: Any) -> Approval:
    items = (Item(item["part"], item["name"], tuple(item["lines"])) for item in kept)
    return Approval(**fields, kept=tuple(items))


def _fault_of(entry: object) -> str | None:
    fields: dict[str, Any] = _OPTIONAL | entry if isinstance(entry, dict) else {}
    for name, kind in _TYPES.items():
        value = fields.get(name)
        if type(value) is not kind or (name != "note" and not str(value).strip()):
            return f"has no valid `{name}`"
    # An approval that came over from format 1 has neither.
    marks = (
        fields["fingerprints"] if fields["kept"] else {"parameters": "", **fields["fingerprints"]}
    )
    if {part: type(mark) for part, mark in marks.items()} != dict.fromkeys(PARTS, str):
        return "has no valid `fingerprints`"
    if not all(map(_is_item, fields["kept"])):
        return "has no valid `kept`"
    return next((f"has the unknown key `{name}`" for name in fields if name not in _TYPES), None)


def _is_item(item: object) -> bool:
    match item:
        case {"part": str(part), "name": str(), "lines": list(lines), **others}:
            return part in PARTS and not others and all(isinstance(line, str) for line in lines)
    return False


def add_approvals(path: Path, approvals: Sequence[Approval]) -> None:
    if path.resolve().is_relative_to(PACKAGE):
        raise FileProblem(path, "is inside the tariffbook package. Name another with --sign-offs.")
    with _locked(path):
        text = read_text(path, MOST_BYTES) if path.exists() else _OPENING
        earlier = _parsed(path, text)
        text = "\n".join([_upgraded(text).rstrip("\n") + "\n", *map(_written, approvals)])
        if len(text.encode()) > MOST_BYTES or _parsed(path, text) != [*earlier, *approvals]:
            raise FileProblem(path, "cannot take more records. Start another with --sign-offs.")
        write_text(path, text)


def _upgraded(text: str) -> str:
    """With today's number of the format, and all else as it was."""
    if tomllib.loads(text)["format"] == FORMAT:  # tomlkit is slow to read a long file.
        return text
    document = tomlkit.parse(text)
    document["format"] = FORMAT
    return document.as_string()


def _written(approval: Approval) -> str:
    record: dict[str, object] = {"of": approval.of, "by": approval.by, "on": approval.on}
    if approval.note:
        record["note"] = approval.note
    record["fingerprints"] = marks = tomlkit.inline_table()
    marks.update(approval.fingerprints)
    record["kept"] = [
        {"part": part, "name": name, "lines": tomlkit.item(list(lines)).multiline(True)}
        for part, name, lines in approval.kept
    ]
    return tomlkit.dumps({"approval": [record]})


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
