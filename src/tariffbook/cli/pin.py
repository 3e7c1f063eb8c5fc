"""`tariffbook pin`: record where a tariff's clauses and their figures stand in its original."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterable
from pathlib import Path

from tariffbook.cli import FAILED, FINE
from tariffbook.cli.arguments import SOURCES_HELP, add_tariff
from tariffbook.core.display import number
from tariffbook.core.errors import InvalidCase
from tariffbook.evidence.originals.agreement import misnamed
from tariffbook.evidence.originals.evidence import remarks_on_tables
from tariffbook.evidence.originals.recording import pin
from tariffbook.evidence.originals.report import OriginalText, report_on
from tariffbook.evidence.originals.restatement import Restatement, restatements_of
from tariffbook.evidence.originals.source import NO_TEXT, kept_file, read_source, require_folder
from tariffbook.files.errors import FileProblem
from tariffbook.project import PACKAGE, current_project
from tariffbook.scenarios.catalogue import load_catalogue
from tariffbook.scenarios.model import Problem, summed_up
from tariffbook.scenarios.passages import FILE_NAME, read_original

_MOST_SHOWN = 60


def add_arguments(parser: ArgumentParser) -> None:
    add_tariff(parser)
    parser.add_argument("--sources", metavar="DIR", type=Path, help=SOURCES_HELP)
    parser.add_argument(
        "--accept",
        action="append",
        default=[],
        metavar="CLAUSE",
        help="pin this clause, or `headings`, although its passage, figures or tables have changed",
    )


def run(arguments: Namespace) -> int:
    tariff, sources = arguments.tariff, arguments.sources
    project = current_project().narrowed([tariff])
    path = project.folder_of(tariff) / FILE_NAME
    if path.is_relative_to(PACKAGE):
        raise FileProblem(path, "is part of the installed package. Pin in a checkout.")
    catalogue = load_catalogue(project=project)
    if sources:
        require_folder(sources)
    original = read_original(path)
    file = sources / f"{tariff}.txt" if sources else kept_file(original)
    if not (sources or file.exists()) and original.has_text:
        raise InvalidCase("--sources", f"is required, as there is no {catalogue.name_of(file)}")
    has_text = original.has_text or file.exists()
    source = read_source(file, catalogue.name_of(file)) if has_text else NO_TEXT
    accept = [name.removeprefix(f"{tariff}/") for name in arguments.accept]
    restated = restatements_of(catalogue, tariff).values()
    done = pin(path, source, accept, restated)
    for name, text in done.accepted.items():
        print(f"Accepted {name}{' as:' if text.lines else '.'}", *_shown(text), sep="\n")
    for restatement in (r for r in restated if r.clause.id in done.accepted and r.changes):
        before, now = (
            ", ".join(_shortened(figure.text for figure in figures))
            for figures in (restatement.last_figures, restatement.figures)
        )
        print(f"The figures of {restatement.clause.id} were: {before}\nand are now: {now}")
    if done.reordered:
        order = "state figures in another order than the original. Read them against it"
        print(f"Remark: these clauses {order}: {', '.join(done.reordered)}")
    catalogue = load_catalogue(project=project)
    restated = restatements_of(catalogue, tariff).values()
    report = report_on(catalogue, tariff, source, restated)
    # A clause that could not be recorded has a problem that says why.
    unverified = [p for r in restated for p in _own_problems(r)]
    problems = [*report.problems, *unverified]
    for problem in problems:
        print(problem, end="\n\n")
    for remark in remarks_on_tables(restated, {tariff: report}):
        print(f"Remark: {remark.message}")
    refused = len(done.refused) + len(done.unfit)
    print(
        f"{tariff}: {len(done.pinned)} pinned, {len(done.moved)} moved, {len(done.accepted)} "
        f"accepted, {refused} changed and not accepted\n{tariff}: {report}"
    )
    return FAILED if problems else FINE


def _own_problems(restatement: Restatement) -> list[Problem]:
    if restatement.verified or restatement.changed_tables:
        return restatement.problems
    return [*summed_up(restatement.disagreements), *misnamed(restatement)]


def _shown(text: OriginalText) -> list[str]:
    return _shortened(f"{number:6}  {line}" for number, line in text.lines.items())


def _shortened(texts: Iterable[str]) -> list[str]:
    every, half = list(texts), _MOST_SHOWN // 2
    if len(every) <= _MOST_SHOWN:
        return every
    return [*every[:half], f"… and {number(len(every) - _MOST_SHOWN)} more …", *every[-half:]]
