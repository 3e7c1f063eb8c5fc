"""`tariffbook pin`: record where a tariff's clauses and their figures stand in its original."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from tariffbook.cli import FAILED, FINE
from tariffbook.cli.arguments import SOURCES_HELP, add_tariff
from tariffbook.core.errors import InvalidCase
from tariffbook.evidence.originals.recording import pin
from tariffbook.evidence.originals.report import check_originals
from tariffbook.evidence.originals.restatement import restatements_of
from tariffbook.evidence.originals.source import kept_file, read_source, require_folder
from tariffbook.files.errors import FileProblem
from tariffbook.project import PACKAGE, current_project
from tariffbook.scenarios.catalogue import load_catalogue
from tariffbook.scenarios.passages import FILE_NAME, read_original


def add_arguments(parser: ArgumentParser) -> None:
    add_tariff(parser)
    parser.add_argument("--sources", metavar="DIR", type=Path, help=SOURCES_HELP)
    parser.add_argument(
        "--accept",
        action="append",
        default=[],
        metavar="CLAUSE",
        help="pin this clause, or `headings`, although its passage or its figures have changed",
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
    file = sources / f"{tariff}.txt" if sources else kept_file(read_original(path))
    if not (sources or file.exists()):
        raise InvalidCase("--sources", f"is required, as there is no {catalogue.name_of(file)}")
    accept = [name.removeprefix(f"{tariff}/") for name in arguments.accept]
    restated = restatements_of(catalogue, tariff).values()
    done = pin(path, read_source(file, catalogue.name_of(file)), accept, restated)
    for name, text in done.accepted.items():
        print(
            f"Accepted {name} as:", *(f"{n:6}  {line}" for n, line in text.lines.items()), sep="\n"
        )
    for restatement in (r for r in restated if r.clause.id in done.accepted and r.changes):
        before, now = (
            ", ".join(figure.text for figure in figures)
            for figures in (restatement.last_figures, restatement.figures)
        )
        print(f"The figures of {restatement.clause.id} were: {before}\nand are now: {now}")
    if done.reordered:
        order = "state figures in another order than the original. Read them against it"
        print(f"Remark: these clauses {order}: {', '.join(done.reordered)}")
    catalogue = load_catalogue(project=project)
    restatements = restatements_of(catalogue, tariff)
    report = check_originals(catalogue, sources, tariff, restatements)[tariff]
    restated = restatements.values()
    # A clause that could not be recorded has a problem that says why.
    unverified = (p for r in restated for p in (r.problems if r.verified else r.disagreements))
    problems = [*report.problems, *unverified]
    for problem in problems:
        print(problem, end="\n\n")
    print(
        f"{tariff}: {len(done.pinned)} pinned, {len(done.moved)} moved, {len(done.accepted)} "
        f"accepted, {len(done.refused)} changed and not accepted\n{tariff}: {report}"
    )
    return FAILED if problems else FINE
