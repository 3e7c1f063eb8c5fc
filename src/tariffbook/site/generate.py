"""Run the scenarios and write the site's sources. As a program, it serves the MkDocs hook."""

import json
import sys
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from pathlib import Path

from tariffbook.core.parameters.amendments import Amendment
from tariffbook.evidence.assurance import assure
from tariffbook.project import OURS, Project
from tariffbook.scenarios.catalogue import Catalogue, feature_files, load_catalogue
from tariffbook.scenarios.running.amended import run_amended
from tariffbook.scenarios.running.failures import failures
from tariffbook.scenarios.running.results import Run, summary
from tariffbook.scenarios.running.through_pytest import run_scenarios
from tariffbook.site.book import Book
from tariffbook.site.pages import Navigation, navigation, write_pages


@dataclass(frozen=True)
class Generated:
    navigation: Navigation
    is_sound: bool
    faults: list[str]
    summary: str
    remarks: list[str]


def generate(
    docs: Path,
    project: Project = OURS,
    extra: Sequence[Path] = (),
    sources: Path | None = None,
    sign_offs: Path | None = None,
    amendments: Sequence[Amendment] = (),
) -> Generated:
    catalogue = load_catalogue(extra, project)
    run = _run(catalogue, extra if amendments else (), amendments)
    book = Book(assure(catalogue, run, sources, sign_offs), amendments)
    remarks = write_pages(book, docs)
    faults = [*map(str, book.problems), *(report for _, _, report in failures(run))]
    total = f"{summary(run.counts())}; {len(faults)} to mend"
    return Generated(navigation(book), book.is_sound, faults, total, remarks)


def _run(catalogue: Catalogue, extra: Sequence[Path], amendments: Sequence[Amendment]) -> Run:
    """The specification as printed, and the user's own files as `check --amend` runs them."""
    paths = {path.resolve() for path in feature_files(extra)}
    paths -= {entry.feature.path.resolve() for entry in catalogue.entries.values()}
    own = [s for f in catalogue.features if f.path.resolve() in paths for s in f.scenarios]
    run = Run(catalogue.scenarios)
    run.records |= run_scenarios(s for s in run.scenarios if s not in own).records
    if own:
        run.records |= run_amended(catalogue, own, amendments)[0].records
    return run


if __name__ == "__main__":
    json.dump(asdict(generate(Path(sys.argv[1]), OURS.narrowed(sys.argv[2:]))), sys.stdout)
