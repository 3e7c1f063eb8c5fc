"""`mutation.json`: the result of the last whole run, valid for the code and rows that it tried."""

import json
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any, Literal

from tariffbook.core.errors import InvalidCase
from tariffbook.evidence import equivalents
from tariffbook.evidence.citations import folder_of
from tariffbook.files.amendment_files import read_amendment
from tariffbook.files.atomic import write_text
from tariffbook.files.digests import digest
from tariffbook.files.errors import FileProblem
from tariffbook.files.table_files import files_of
from tariffbook.files.text import read_text
from tariffbook.project import PACKAGE
from tariffbook.scenarios.catalogue import Catalogue
from tariffbook.scenarios.model import Problem, Row
from tariffbook.scenarios.steps.common import AMENDMENT

FILE_NAME = "mutation.json"
FORMAT = 2
_SHARED_CODE = (
    "core/**/*.py",
    "evidence/mutation/*.py",
    "scenarios/steps/*.py",
    "scenarios/outcome.py",
)


@dataclass(frozen=True)
class Mutant:
    """A change that no scenario failed on."""

    file: str
    line: int
    place: str
    change: str
    reason: str = ""
    """Why an equivalent cannot be told apart, or what is odd about a survivor."""


@dataclass(frozen=True)
class TariffMutation:
    rows: int
    changes: int
    """Killed, equivalents and survivors together."""
    killed: int
    endless: int
    """Those of the killed that made a scenario loop until it was stopped."""
    survivors: tuple[Mutant, ...]
    equivalents: tuple[Mutant, ...]
    stale_equivalents: tuple[Problem, ...]
    branches: int
    branches_reached: int
    missed: tuple[Problem, ...]
    """The lines and branches that no scenario reaches."""
    code: str = ""
    """The fingerprint of what was tried. Format 1 kept none that today's code could match."""
    relies_on: tuple[str, ...] = ()
    """The fingerprint of each row that was replayed. More rows can only kill more."""

    @property
    def problems(self) -> Iterator[Problem]:
        for mutant in self.survivors:
            message = f"survives in {mutant.place}: {mutant.change}"
            aside = f"  ({mutant.reason})" if mutant.reason else ""
            yield Problem(mutant.file, mutant.line, message + aside)
        yield from (*self.missed, *self.stale_equivalents)

    def __str__(self) -> str:
        return (
            f"{self.changes} changes: {self.killed} killed, {len(self.equivalents)} equivalent, "
            f"{len(self.survivors)} survived; {self.branches_reached} of {self.branches} branches"
        )


@dataclass(frozen=True)
class MutationRecord:
    tariffs: dict[str, TariffMutation]

    @property
    def problems(self) -> list[Problem]:
        return [problem for tariff in self.tariffs.values() for problem in tariff.problems]


def code_mark(catalogue: Catalogue, tariff: str) -> str:
    """Of all that runs a tariff's rows, wherever it is installed and whatever its line ends."""
    folder = folder_of(tariff)
    paths = [
        *(path for pattern in _SHARED_CODE for path in sorted(PACKAGE.glob(pattern), key=str)),
        *files_of(folder),
        *catalogue.project.folder_of(tariff).glob(equivalents.FILE_NAME),
    ]
    lines = (
        line
        for path in paths
        if path != PACKAGE / "core/version.py"
        for line in (path.name.encode(), *path.read_bytes().splitlines())
    )
    return digest(b"\n".join(lines))


def row_mark(row: Row) -> str:
    """Of what a row does, with any amendment that it names, but not of its name or place."""
    said = json.dumps([[(s.kind, s.text, s.table) for s in row.steps], row.has_empty_cell])
    for named in filter(None, (AMENDMENT.match(step.text.rstrip(".")) for step in row.steps)):
        with suppress(FileProblem, InvalidCase, ValueError):
            said += read_text(path := row.folder / named["file"], 1_000_000).rstrip()
            said += repr(read_amendment(path).parameters)  # With any table that it takes in.
    return digest(said, 12)


def recorded_mutation(catalogue: Catalogue) -> MutationRecord | Literal["stale", "absent"]:
    """The record, only while it holds. One that cannot be read proves nothing, so is stale."""
    if not any((root / FILE_NAME).exists() for root in catalogue.roots):
        return "absent"
    try:
        record = record_for(catalogue)
    except FileProblem:
        return "stale"
    return "stale" if any(changes_since(record, catalogue)) else record


def record_for(catalogue: Catalogue) -> MutationRecord:
    """What is recorded of its tariffs, each by the project that keeps it. Raises FileProblem."""
    paths = filter(Path.exists, (root / FILE_NAME for root in catalogue.roots))
    found = {name: of for path in paths for name, of in read_record(path).tariffs.items()}
    return MutationRecord({name: found[name] for name in catalogue.tariffs if name in found})


def changes_since(record: MutationRecord, catalogue: Catalogue) -> Iterator[str]:
    """Why the record no longer holds. An added scenario is never a reason."""
    rows = {row_mark(row) for s in catalogue.scenarios if not s.problems for row in s.rows}
    for tariff in catalogue.tariffs:
        if tariff not in record.tariffs:
            yield f"{tariff}: it is not in the record"
        elif record.tariffs[tariff].code != code_mark(catalogue, tariff):
            yield f"{tariff}: the code or the list of equivalents has changed"
        elif lost := set(record.tariffs[tariff].relies_on) - rows:
            yield f"{tariff}: {len(lost)} of the rows that were replayed changed or went"


def read_record(path: Path) -> MutationRecord:
    try:
        found = json.loads(read_text(path, 20_000_000))
        if found["format"] not in (1, FORMAT):
            message = f"has format {found['format']}; this release reads 1 and {FORMAT}"
            raise FileProblem(path, message)
        return MutationRecord({name: _tariff(**of) for name, of in found["tariffs"].items()})
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        raise FileProblem(path, "is damaged. Run: tariffbook mutate --record") from None


def _tariff(**fields: Any) -> TariffMutation:
    for name in ("survivors", "equivalents"):
        fields[name] = tuple(Mutant(**mutant) for mutant in fields[name])
    for name in ("stale_equivalents", "missed"):
        fields[name] = tuple(Problem(**problem) for problem in fields[name])
    fields["relies_on"] = tuple(map(str, fields["relies_on"])) if "code" in fields else ()
    found = TariffMutation(**fields)
    if found.killed + len(found.equivalents) + len(found.survivors) != found.changes:
        raise ValueError("the counts do not add up")
    return found


def write_record(record: MutationRecord, root: Path) -> None:
    text = json.dumps({"format": FORMAT, **asdict(record)}, indent=1, ensure_ascii=False)
    write_text(root / FILE_NAME, text + "\n")
