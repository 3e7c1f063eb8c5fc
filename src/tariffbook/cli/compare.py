"""`tariffbook compare`: what an amendment would change, before anything is adopted."""

from argparse import ArgumentParser, Namespace
from dataclasses import replace
from pathlib import Path

from tariffbook.cli import FAILED, FINE
from tariffbook.cli.arguments import add_own_files
from tariffbook.cli.batch import add_table, rate, request_of
from tariffbook.cli.comparison import sections
from tariffbook.cli.comparison.layouts import as_html, as_text
from tariffbook.core.calculating.tariff import NO_GOVERNING_DATE
from tariffbook.core.errors import InvalidCase
from tariffbook.core.parameters.amendments import Amendment
from tariffbook.evidence.impact import changed_examples
from tariffbook.evidence.signoffs.standing import read_sign_offs
from tariffbook.files.amendment_files import read_amendment
from tariffbook.files.atomic import write_text
from tariffbook.files.errors import FileProblem
from tariffbook.portfolio.writing.output import Output
from tariffbook.project import current_project
from tariffbook.scenarios.catalogue import load_catalogue
from tariffbook.scenarios.running.results import Status
from tariffbook.scenarios.running.trial import run_directly
from tariffbook.scenarios.selection import select
from tariffbook.tariffs import load_tariff


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("files", metavar="FILE", nargs="+", help="an amendment, or several to try together")
    add("--portfolio", metavar="IN", help="also rate this table both ways, as `batch` reads it")
    add("-o", "--out", metavar="REPORT", type=Path, help="write the report as one .html file")
    add("--ignore-dates", action="store_true", help="try an edition on every case, as a proposal")
    add_own_files(parser)
    add_table(parser)
    parser.epilog = (
        "Exit status: 0 whatever would change; 1 if a row of the portfolio is invalid, and so "
        "left out; 2 if a file cannot be used."
    )


def run(arguments: Namespace) -> int:
    written = tuple(map(read_amendment, arguments.files))
    try:
        tariff = load_tariff(written[0].tariff)
    except InvalidCase as error:
        raise written[0].fault(("tariff",), error.message) from None
    latest, title = tariff.editions(written)[-1], "; ".join(each.title for each in written)
    undated = Amendment(tariff.id, title, latest.parameters)
    amendments = (undated,) if arguments.ignore_dates else written
    dated = [amendment for amendment in amendments if amendment.start]
    if dated and not any(each.governing for each in tariff.calculations.values()):
        raise dated[0].fault(("from",), NO_GOVERNING_DATE)
    if arguments.out:
        _check_report(arguments.out, *arguments.files, arguments.portfolio)
    catalogue = load_catalogue(arguments.features, current_project().narrowed([tariff.id]))
    parts = [
        sections.figures(tariff, latest, catalogue),
        sections.approvals(read_sign_offs(catalogue, arguments.sign_offs), written),
    ]
    rated = None
    if arguments.portfolio:
        request = request_of(arguments, tariff.id, arguments.portfolio)
        rated = rate(replace(request, amendments=amendments), None)
        parts += sections.portfolio(rated)
    printed = run_directly(select(catalogue, tariff.id, ()))
    counts, changed = printed.counts(), list(changed_examples(printed, amendments))
    untried = counts.total() - counts[Status.PASSED]
    parts.append(sections.examples(changed, counts.total(), untried, bool(dated)))
    about = sections.about(tariff, written, arguments.ignore_dates)
    report = sections.Report(title, about, parts)
    if arguments.out:
        write_text(arguments.out, as_html(report))
        print(f"Wrote {arguments.out}")
    else:
        print(*as_text(report), sep="\n")
    return FAILED if rated and rated.tally.counts["invalid"] else FINE


def _check_report(path: Path, *inputs: str | None) -> None:
    if path.suffix.lower() not in (".html", ".htm"):
        raise FileProblem(path, "the report is a web page, so end its name in .html")
    for source in filter(None, inputs):
        Output(path, "html").refuse_overwriting(source)
