"""The specification: its clauses, readings and findings, each with the scenarios tagged for it."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from tariffbook.files.bundled import FEATURES
from tariffbook.files.errors import FileProblem
from tariffbook.scenarios.model import Feature, Problem, Rule, Scenario
from tariffbook.scenarios.parsing.features import read_feature
from tariffbook.scenarios.parsing.tags import COMMON, CONCERNS, ENTRY_TAG, lint_tags
from tariffbook.scenarios.passages import FILE_NAME, Original, read_original

# Notepad adds .txt, and Windows hides it.
_ENDINGS = (".feature", ".feature.txt")
_REASON = re.compile(r"(?ms)^Informative: (.*)")


@dataclass(eq=False)
class Entry:
    """A Rule that defines a clause, reading, finding, erratum, story or check of the input."""

    kind: str
    tariff: str
    id: str
    feature: Feature
    rule: Rule
    scenarios: list[Scenario] = field(default_factory=list)
    """Those under the Rule, then those tagged for it in any other file."""

    @property
    def tag(self) -> str:
        return f"{self.kind}.{self.tariff}/{self.id}"

    @property
    def text(self) -> str:
        return _REASON.sub("", self.rule.description).strip()

    @property
    def is_informative(self) -> bool:
        return any(tag.name == "informative" for tag in self.rule.tags)

    @property
    def reason(self) -> str:
        """Why an informative clause decides nothing."""
        found = _REASON.search(self.rule.description)
        return " ".join(found[1].split()) if found else ""

    @property
    def adopted(self) -> str:
        """The paragraph in which a reading states its choice."""
        paragraphs = (" ".join(part.split()) for part in self.rule.description.split("\n\n"))
        return next((part for part in paragraphs if part.startswith("Adopted: ")), "")

    @property
    def concerns(self) -> list[str]:
        """The ids of the clauses that a reading, finding or erratum is about."""
        names = (tag.name for tag in self.rule.tags)
        return [name.removeprefix(CONCERNS) for name in names if name.startswith(CONCERNS)]

    def problem(self, message: str) -> Problem:
        return Problem(self.feature.file, self.rule.line, message)


@dataclass(eq=False)
class Catalogue:
    root: Path
    features: list[Feature] = field(default_factory=list)
    entries: dict[str, Entry] = field(default_factory=dict)
    """By tag, in the order of the files."""
    originals: dict[str, Original] = field(default_factory=dict)
    other_problems: list[Problem] = field(default_factory=list)

    @cached_property
    def scenarios(self) -> list[Scenario]:
        return [scenario for feature in self.features for scenario in feature.scenarios]

    @property
    def problems(self) -> list[Problem]:
        holders: list[Feature | Scenario] = [*self.features, *self.scenarios]
        return sorted({*self.other_problems, *(p for holder in holders for p in holder.problems)})

    def of_kind(self, kind: str, tariff: str | None = None) -> list[Entry]:
        return [e for e in self.entries.values() if e.kind == kind and tariff in (None, e.tariff)]

    def cited(self, tariff: str, cited_id: str) -> Entry | None:
        """What an id in a step stands for: a clause, or a reading of the tariff or of all."""
        tags = (f"clause.{tariff}", f"reading.{tariff}", f"reading.{COMMON}")
        return next(filter(None, (self.entries.get(f"{tag}/{cited_id}") for tag in tags)), None)

    def about(self, clause: Entry, kind: str) -> list[Entry]:
        """The readings, findings or errata that concern a clause."""
        return [e for e in self.of_kind(kind, clause.tariff) if clause.id in e.concerns]

    def name_of(self, path: Path) -> str:
        """A file of the specification is named as in a checkout, wherever it is installed."""
        if path.resolve().is_relative_to(self.root.resolve()):
            return f"features/{path.resolve().relative_to(self.root.resolve()).as_posix()}"
        return str(path)


def feature_files(paths: Iterable[Path]) -> Iterator[Path]:
    for path in paths:
        if not path.exists():
            raise FileProblem(path, "there is no such file or folder")
        if not path.is_dir():
            yield path
            continue
        found = sorted(
            p for p in path.rglob("*") if p.name.lower().endswith(_ENDINGS) and p.is_file()
        )
        if not found:
            raise FileProblem(path, "holds no .feature file")
        yield from found


def load_catalogue(extra: Iterable[Path] = (), root: Path = FEATURES) -> Catalogue:
    """The whole specification, and the user's own files and folders."""
    catalogue = _load(root, feature_files([root, *extra]))
    _define_missing_clauses(catalogue)
    _attach_scenarios(catalogue, set(catalogue.entries))
    return catalogue


def load_files(paths: Iterable[Path], root: Path = FEATURES) -> Catalogue:
    """Just these files and folders. The rest of the specification is only scanned for its tags."""
    catalogue = _load(root, feature_files(paths))
    known = {
        f"clause.{t}/{c}" for t, original in catalogue.originals.items() for c in original.clauses
    }
    for path in filter(lambda path: _defines(path, root), root.glob("*/*.feature")):
        text = path.read_text(encoding="utf-8", errors="replace")
        known |= {found[0] for found in ENTRY_TAG.finditer(text) if found[1] != "clause"}
    _attach_scenarios(catalogue, known)
    return catalogue


def _defines(path: Path, root: Path) -> bool:
    """Only numbered files define entries. A Rule elsewhere just adds scenarios to one."""
    return path.resolve().parent.parent == root.resolve() and bool(re.match(r"\d\d-", path.name))


def _load(root: Path, paths: Iterable[Path]) -> Catalogue:
    catalogue = Catalogue(root)
    for path in sorted(root.glob(f"*/{FILE_NAME}")):
        try:
            catalogue.originals[path.parent.name] = read_original(path)
        except FileProblem as error:
            catalogue.other_problems.append(Problem(catalogue.name_of(path), 1, error.message))
    for path in {path.resolve(): path for path in paths}.values():
        feature = read_feature(path, catalogue.name_of(path))
        catalogue.features.append(feature)
        defined = _defines(path, root) and _define(catalogue, feature, path.resolve().parent.name)
        if not (defined or feature.problems or any(feature.scenarios)):
            message = "The file has no scenario. Add one that starts with 'Scenario:'."
            feature.problems.append(Problem(feature.file, 1, message))
    return catalogue


def _define(catalogue: Catalogue, feature: Feature, folder: str) -> bool:
    count = len(catalogue.entries)
    listed = catalogue.originals[folder].clauses if folder in catalogue.originals else {}
    for rule in feature.rules:
        for found in filter(None, (ENTRY_TAG.fullmatch(tag.name) for tag in rule.tags)):
            kind, tariff, entry_id = found.groups()
            if tariff == folder and rule.description and (kind != "clause" or entry_id in listed):
                catalogue.entries.setdefault(found[0], Entry(kind, tariff, entry_id, feature, rule))
    return len(catalogue.entries) > count


def _define_missing_clauses(catalogue: Catalogue) -> None:
    """A clause whose Rule is lost must show as a gap, not vanish."""
    for tariff, original in catalogue.originals.items():
        feature = Feature(catalogue.name_of(original.path), "Clauses with no restatement")
        for clause in original.clauses:
            entry = Entry("clause", tariff, clause, feature, Rule(1, "Not restated", "", (), []))
            if catalogue.entries.setdefault(entry.tag, entry) is entry:
                message = f"Clause {clause} has no restatement. Add a Rule tagged @{entry.tag}."
                catalogue.other_problems.append(entry.problem(message))


def _attach_scenarios(catalogue: Catalogue, known: set[str]) -> None:
    defining = {entry.rule for entry in catalogue.entries.values()}
    for feature in catalogue.features:
        lint_tags(feature, known, defining)
        for scenario in feature.scenarios:
            for name in {tag.name for tag in scenario.tags} & catalogue.entries.keys():
                catalogue.entries[name].scenarios.append(scenario)
    for entry in catalogue.entries.values():
        entry.scenarios.sort(key=lambda scenario: scenario not in entry.rule.scenarios)
