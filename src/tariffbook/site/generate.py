"""Run the scenarios and write the site's sources. As a program, it serves the MkDocs hook."""

import json
import sys
from collections.abc import Iterable
from dataclasses import asdict, dataclass
from pathlib import Path

from tariffbook.evidence.assurance import assure
from tariffbook.project import OURS, Project
from tariffbook.scenarios.catalogue import load_catalogue
from tariffbook.scenarios.running.failures import failures
from tariffbook.scenarios.running.results import summary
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
    extra: Iterable[Path] = (),
    sources: Path | None = None,
    sign_offs: Path | None = None,
) -> Generated:
    catalogue = load_catalogue(extra, project)
    run = run_scenarios(catalogue.scenarios)
    book = Book(assure(catalogue, run, sources, sign_offs))
    remarks = write_pages(book, docs)
    faults = [*map(str, book.problems), *(report for _, _, report in failures(run))]
    total = f"{summary(run.counts())}; {len(faults)} to mend"
    return Generated(navigation(book), book.is_sound, faults, total, remarks)


if __name__ == "__main__":
    json.dump(asdict(generate(Path(sys.argv[1]))), sys.stdout)
