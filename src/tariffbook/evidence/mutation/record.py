"""`mutation.json`: the result of the last whole run, valid only for the code that it tried."""

import hashlib
import json
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any, Literal

from tariffbook.evidence.mutation import equivalents
from tariffbook.files.atomic import write_text
from tariffbook.files.bundled import FEATURES, PACKAGE
from tariffbook.files.errors import FileProblem
from tariffbook.files.text import read_text
from tariffbook.scenarios.model import Problem
from tariffbook.tariffs import tariff_ids

FILE_NAME = "mutation.json"
FORMAT = 1
_CODE = (
    *("core/*.py", "tariffs/**/*.py", "evidence/mutation/*.py"),
    *("scenarios/steps/*.py", "scenarios/outcome.py"),
)
_FEATURES = ("**/*.feature", f"*/{equivalents.FILE_NAME}")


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
    fingerprint: str
    tariffs: dict[str, TariffMutation]

    @property
    def problems(self) -> list[Problem]:
        return [problem for tariff in self.tariffs.values() for problem in tariff.problems]


def fingerprint(root: Path = FEATURES) -> str:
    """Of the calculator, its steps and the features, wherever installed, whatever the line ends."""
    digest = hashlib.sha256()
    for folder, patterns in ((PACKAGE, _CODE), (root, _FEATURES)):
        paths = (path for pattern in patterns for path in folder.glob(pattern) if path.is_file())
        for name in sorted({path.relative_to(folder).as_posix() for path in paths}):
            if name != "core/version.py":
                lines = (folder / name).read_bytes().splitlines()
                digest.update(b"\n".join([name.encode(), *lines, b"\0"]))
    return digest.hexdigest()


def recorded_mutation(root: Path = FEATURES) -> MutationRecord | Literal["stale", "absent"]:
    """The record, only while it matches. One that cannot be read proves nothing, so is stale."""
    if not (root / FILE_NAME).exists():
        return "absent"
    try:
        found = json.loads(read_text(root / FILE_NAME, 20_000_000))
        if (found["format"], found["fingerprint"]) != (FORMAT, fingerprint(root)):
            return "stale"
        tariffs = {tariff: _tariff(**found["tariffs"][tariff]) for tariff in tariff_ids()}
    except (FileProblem, ValueError, KeyError, TypeError, RecursionError):
        return "stale"
    return MutationRecord(found["fingerprint"], tariffs)


def _tariff(**fields: Any) -> TariffMutation:
    for name in ("survivors", "equivalents"):
        fields[name] = tuple(Mutant(**mutant) for mutant in fields[name])
    for name in ("stale_equivalents", "missed"):
        fields[name] = tuple(Problem(**problem) for problem in fields[name])
    found = TariffMutation(**fields)
    if found.killed + len(found.equivalents) + len(found.survivors) != found.changes:
        raise ValueError("the counts do not add up")
    return found


def write_record(record: MutationRecord, root: Path = FEATURES) -> None:
    text = json.dumps({"format": FORMAT, **asdict(record)}, indent=1, ensure_ascii=False)
    write_text(root / FILE_NAME, text + "\n")
