"""The specification: its clauses, readings and findings, each with the scenarios tagged for it."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from tariffbook.files.errors import FileProblem
from tariffbook.project import OURS, Project, current_project
from tariffbook.scenarios.model import Feature, Problem, Rule, Scenario
from tariffbook.scenarios.parsing.features import read_feature
from tariffbook.scenarios.parsing.tags import COMMON, CONCERNS, ENTRY_TAG, lint_tags, tariff_of
from tariffbook.scenarios.passages import FILE_NAME, Original, read_original
from tariffbook.scenarios.steps.matching import fault_of
from tariffbook.tariffs import is_tariff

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
    project: Project
    features: list[Feature] = field(default_factory=list)
    entries: dict[str, Entry] = field(default_factory=dict)
    """By tag, in the order of the files."""
    originals: dict[str, Original] = field(default_factory=dict)
    other_problems: list[Problem] = field(default_factory=list)
    known_tags: set[str] = field(default_factory=set)
    """Those of every entry, even if its file was not loaded."""

    @property
    def tariffs(self) -> tuple[str, ...]:
        return self.project.tariffs

    @cached_property
    def roots(self) -> list[Path]:
        """The project's `features` and, if it asks for a shipped tariff, ours."""
        parents = (self.project.folder_of(tariff).parent for tariff in self.tariffs)
        return [*dict.fromkeys(root.resolve() for root in (self.project.features, *parents))]

    @cached_property
    def folders(self) -> list[Path]:
        """Those whose numbered files define entries."""
        own = (self.project.folder_of(tariff).resolve() for tariff in self.tariffs)
        return sorted([*own, *(root / COMMON for root in self.roots)], key=lambda path: path.name)

    @property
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

    def holds(self, scenario: Scenario) -> bool:
        """Whether it is of the specification, and not from a file that the user added."""
        return any(map(scenario.feature.path.resolve().is_relative_to, self.roots))

    def name_of(self, path: Path) -> str:
        """A file of the specification is named as in a checkout, wherever it is installed."""
        for root in filter(path.resolve().is_relative_to, self.roots):
            return f"features/{path.resolve().relative_to(root).as_posix()}"
        return str(path)


def feature_files(paths: Iterable[Path]) -> Iterator[Path]:
    for path in paths:
        if not path.exists():
            raise FileProblem(path, "there is no such file or folder")
        if not path.is_dir():
            yield path
            continue
        if not (found := _features_under(path)):
            raise FileProblem(path, "holds no .feature file")
        yield from found


def _features_under(folder: Path) -> list[Path]:
    return sorted(p for p in folder.rglob("*") if p.name.lower().endswith(_ENDINGS) and p.is_file())


def load_catalogue(extra: Iterable[Path] = (), project: Project | None = None) -> Catalogue:
    """The project's whole specification, and the user's own files and folders."""
    catalogue = _of_sound_tariffs(project or current_project())
    for path in _distinct([*_own_files(catalogue), *feature_files(extra)]):
        _read(catalogue, path)
    catalogue.features = [f for f in catalogue.features if not _is_left_out(catalogue, f)]
    _define_missing_clauses(catalogue)
    catalogue.other_problems += _misplaced(catalogue)
    others = (catalogue.project.folder_of(tariff) for tariff in catalogue.project.left_out)
    catalogue.known_tags = {*catalogue.entries, *_tags_in(others)}
    _attach_scenarios(catalogue, catalogue.features)
    return catalogue


def load_files(paths: Iterable[Path], project: Project | None = None) -> Catalogue:
    """Just these files and folders. The rest of the specification is only scanned for its tags."""
    catalogue = _with_originals(project or current_project())
    known = catalogue.known_tags
    for tariff, original in catalogue.originals.items():
        known |= {f"clause.{tariff}/{clause}" for clause in original.clauses}
    known |= {tag for tag in _tags_in(catalogue.folders) if not tag.startswith("clause.")}
    known |= _tags_in(map(catalogue.project.folder_of, catalogue.project.left_out))
    _attach_scenarios(catalogue, [_read(catalogue, p) for p in _distinct(feature_files(paths))])
    return catalogue


def add_file(catalogue: Catalogue, path: Path) -> Feature:
    """One more file, for a caller that learns of them one by one."""
    feature = _read(catalogue, path)
    _attach_scenarios(catalogue, [feature])
    return feature


def load_text(text: str, name: str, known_tags: Iterable[str]) -> Catalogue:
    """What `load_files` gives for a file of this text, where the specification is not at hand."""
    feature = read_feature(Path(name), name, text.encode(errors="replace"))
    catalogue = Catalogue(OURS, [feature], known_tags=set(known_tags))
    _require_scenario(feature)
    _attach_scenarios(catalogue, [feature])
    return catalogue


def _distinct(paths: Iterable[Path]) -> Iterable[Path]:
    return {path.resolve(): path for path in paths}.values()


def _of_sound_tariffs(project: Project) -> Catalogue:
    """A tariff that does not load is a problem, but no reason to leave the others unchecked."""
    faults = {t: fault for t in filter(is_tariff, project.tariffs) if (fault := fault_of(t))}
    if len(faults) == len(project.tariffs):
        raise faults[project.tariffs[0]]
    catalogue = _with_originals(project.narrowed(t for t in project.tariffs if t not in faults))
    catalogue.other_problems += (Problem(f.file, f.line or 1, f.message) for f in faults.values())
    return catalogue


def _own_files(catalogue: Catalogue) -> Iterator[Path]:
    own = catalogue.roots[0]
    for path in _features_under(own):
        if path.relative_to(own).parts[0] not in catalogue.project.left_out:
            yield path
    for folder in (folder for folder in catalogue.folders if folder.parent != own):
        yield from _features_under(folder)


def _is_left_out(catalogue: Catalogue, feature: Feature) -> bool:
    """A common reading keeps its scenarios, whichever tariffs they use."""
    used = {tariff_of(row) for scenario in feature.scenarios for row in scenario.rows}
    is_of_others = bool(used) and used <= {*catalogue.project.left_out}
    return is_of_others and not _defines(catalogue, feature.path)


def _misplaced(catalogue: Catalogue) -> Iterator[Problem]:
    project = catalogue.project
    for tariff in (t for t in project.tariffs if not _features_under(project.folder_of(t))):
        message = "The tariff has no features. Restate its clauses here, in 01-NAME.feature."
        yield Problem(f"features/{tariff}", 1, message)
    for path in sorted(project.features.glob(f"*/{FILE_NAME}")):
        if path.parent.name not in (*project.tariffs, *project.left_out):
            message = "No tariff of this project has this folder's name for its id. Rename one."
            yield Problem(catalogue.name_of(path), 1, message)


def _tags_in(folders: Iterable[Path]) -> set[str]:
    paths = (path for folder in folders for path in folder.glob("[0-9][0-9]-*.feature"))
    texts = (path.read_text(encoding="utf-8", errors="replace") for path in paths)
    starts = (after[:200] for text in texts for after in text.split("@")[1:])
    return {found[0] for found in map(ENTRY_TAG.match, starts) if found}


def _defines(catalogue: Catalogue, path: Path) -> bool:
    """Only numbered files define entries. A Rule elsewhere just adds scenarios to one."""
    return path.resolve().parent in catalogue.folders and bool(re.match(r"\d\d-", path.name))


def _with_originals(project: Project) -> Catalogue:
    catalogue = Catalogue(project)
    for path in filter(Path.exists, (project.folder_of(t) / FILE_NAME for t in project.tariffs)):
        try:
            catalogue.originals[path.parent.name] = read_original(path)
        except FileProblem as error:
            catalogue.other_problems.append(Problem(catalogue.name_of(path), 1, error.message))
    return catalogue


def _read(catalogue: Catalogue, path: Path) -> Feature:
    feature = read_feature(path, catalogue.name_of(path))
    catalogue.features.append(feature)
    folder = path.resolve().parent.name
    if not (_defines(catalogue, path) and _define(catalogue, feature, folder)):
        _require_scenario(feature)
    return feature


def _require_scenario(feature: Feature) -> None:
    if not (feature.problems or any(feature.scenarios)):
        message = "The file has no scenario. Add one that starts with 'Scenario:'."
        feature.problems.append(Problem(feature.file, 1, message))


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


def _attach_scenarios(catalogue: Catalogue, features: Iterable[Feature]) -> None:
    defining = {entry.rule for entry in catalogue.entries.values()}
    for feature in features:
        lint_tags(feature, catalogue.known_tags, defining)
        for scenario in feature.scenarios:
            for name in {tag.name for tag in scenario.tags} & catalogue.entries.keys():
                catalogue.entries[name].scenarios.append(scenario)
    for entry in catalogue.entries.values():
        entry.scenarios.sort(key=lambda scenario: scenario not in entry.rule.scenarios)
