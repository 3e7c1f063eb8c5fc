"""`tariffbook compare`: what an amendment would change, before anything is adopted."""

import sys
import tempfile
from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from pathlib import Path

from tariffbook.cli import FAILED, FINE
from tariffbook.cli.arguments import add_own_files
from tariffbook.cli.batch import add_table, rate, request_of
from tariffbook.cli.comparison import sections
from tariffbook.cli.comparison.layouts import as_html, as_text
from tariffbook.cli.comparison.stages import Stage, stages_of
from tariffbook.core.calculating.cautions import cautions
from tariffbook.core.calculating.tariff import NO_GOVERNING_DATE
from tariffbook.core.errors import InvalidCase
from tariffbook.core.parameters.amendments import Amendment
from tariffbook.evidence.signoffs.standing import read_sign_offs
from tariffbook.files.amendment_files import read_amendment
from tariffbook.files.atomic import write_text
from tariffbook.files.errors import FileProblem
from tariffbook.portfolio.batch import Rated
from tariffbook.portfolio.reading.opening import rereadable
from tariffbook.portfolio.writing.output import Output
from tariffbook.project import current_project
from tariffbook.scenarios.catalogue import load_catalogue
from tariffbook.scenarios.running.trial import run_directly
from tariffbook.scenarios.selection import select
from tariffbook.tariffs import load_tariff


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("files", metavar="FILE", nargs="+", help="an amendment, or several to try together")
    add("--portfolio", metavar="IN", help="also rate this table both ways, as `batch` reads it")
    add("-o", "--out", metavar="REPORT", type=Path, help="write the report as one .html file")
    add("--ignore-dates", action="store_true", help="try an edition on every case, as a proposal")
    add(
        "--against",
        choices=("printed", "previous"),
        default="printed",
        help="what each edition is compared with: the printed tariff, or the edition before it",
    )
    add("--full", action="store_true", help="list every changed row and example, however many")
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
    doubts = list(cautions(tariff, written))
    dated = [amendment for amendment in written if amendment.start and not arguments.ignore_dates]
    if dated and not any(each.governing for each in tariff.calculations.values()):
        raise dated[0].fault(("from",), NO_GOVERNING_DATE)
    if arguments.out:
        _check_report(arguments.out, arguments.portfolio, written)
    is_stepwise, ignores_dates = arguments.against == "previous", arguments.ignore_dates
    stages = [*stages_of(tariff, written, is_stepwise=is_stepwise, ignores_dates=ignores_dates)]
    catalogue = load_catalogue(arguments.features, current_project().narrowed([tariff.id]))
    approvals = sections.approvals(read_sign_offs(catalogue, arguments.sign_offs), written)
    ratings = _ratings(arguments, tariff.id, stages) if arguments.portfolio else {}
    printed = run_directly(select(catalogue, tariff.id, ()))
    parts = [
        sections.Part(
            stage.title,
            sections.about_stage(stage),
            [
                sections.figures(tariff, stage, catalogue, arguments.full),
                *[approvals] * (len(stages) == 1),
                *(sections.portfolio(ratings[stage], stage) if ratings else ()),
                sections.examples(printed, stage, catalogue, arguments.full),
            ],
        )
        for stage in stages
    ]
    closing = [approvals] * (len(stages) > 1)
    closing += [sections.reading(ratings[stages[-1]])] if ratings else []
    report = sections.report(tariff, [*sections.warnings(doubts)], parts, closing)
    if arguments.out:
        write_text(arguments.out, as_html(report))
        for caution in doubts:
            print(f"Warning: {caution}", file=sys.stderr)
        print(f"Wrote {arguments.out}")
    else:
        print(*as_text(report), sep="\n")
    return FAILED if any(rated.tally.counts["invalid"] for rated in ratings.values()) else FINE


def _ratings(arguments: Namespace, tariff: str, stages: Sequence[Stage]) -> dict[Stage, Rated]:
    with tempfile.TemporaryDirectory(prefix="tariffbook-") as folder:
        source = arguments.portfolio
        if stages[1:] and (source == "-" or Path(source).is_fifo()):
            source = str(rereadable(source, Path(folder)))
        request = request_of(arguments, tariff, source)
        return {stage: rate(stage.request(request), None) for stage in stages}


def _check_report(path: Path, portfolio: str | None, amendments: Sequence[Amendment]) -> None:
    if path.suffix.lower() not in (".html", ".htm"):
        raise FileProblem(path, "the report is a web page, so end its name in .html")
    Output(path, "html").refuse_overwriting(portfolio, amendments)
