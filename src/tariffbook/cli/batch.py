"""`tariffbook batch`: rate or audit a portfolio."""

import signal
import sys
from argparse import ArgumentParser, Namespace
from contextlib import nullcontext
from dataclasses import replace
from pathlib import Path

from tariffbook.cli import FAILED, FINE
from tariffbook.cli.arguments import (
    add_amendments,
    add_notation,
    add_readings,
    add_tariff,
    amendments_of,
    calculation_of,
    notation_of,
    readings_of,
)
from tariffbook.cli.progress import showing_progress
from tariffbook.portfolio.batch import Rated, rate_portfolio
from tariffbook.portfolio.rating.job import Request
from tariffbook.portfolio.writing.output import FORMATS, Output, format_of


def add_arguments(parser: ArgumentParser) -> None:
    add_tariff(parser)
    add = parser.add_argument
    add("source", metavar="IN", help="a CSV, TSV, XLSX or JSON Lines file, or - for standard input")
    add("-o", "--out", metavar="OUT", help="a file, whose extension chooses the format")
    add("--format", choices=FORMATS, help="the format of standard output (csv if left out)")
    add("--charged", metavar="COLUMN", help="audit this column against the tariff")
    add_readings(parser)
    add("--explain", action="store_true", help="add each row's steps, with their clauses")
    add_amendments(parser)
    add_table(parser)
    parser.epilog = (
        "`tariffbook example TARIFF -o template.xlsx` writes a table to start from. "
        "Exit status: 0 if every row passed; 1 if a row is refused, invalid or wrongly charged; "
        "2 if the file cannot be used."
    )


def add_table(parser: ArgumentParser) -> None:
    """How to read a portfolio."""
    add = parser.add_argument
    add("--calculation", metavar="NAME", help="the tariff's first if left out")
    add_notation(parser)
    add("--sheet", metavar="NAME", help="the sheet of a workbook, if several hold cases")
    add("--encoding", metavar="NAME", help="the encoding of a text file, if it is misjudged")
    add(
        "--keep",
        metavar="COLUMN",
        action="append",
        default=[],
        help="pass a column through unread, though it looks like a field",
    )
    add("--pad-rows", action="store_true", help="take the missing cells of a short row as empty")
    add("--no-totals", action="store_true", help="rate even a row that is taken for a total")


def request_of(arguments: Namespace, tariff: str, source: str) -> Request:
    return Request(
        tariff=tariff,
        calculation=calculation_of(arguments, tariff),
        source=source,
        notation=notation_of(arguments),
        keep=arguments.keep,
        sheet=arguments.sheet,
        encoding=arguments.encoding,
        pads_rows=arguments.pad_rows,
        finds_totals=not arguments.no_totals,
    )


def run(arguments: Namespace) -> int:
    request = replace(
        request_of(arguments, arguments.tariff, arguments.source),
        readings=readings_of(arguments),
        amendments=amendments_of(arguments),
        charged=arguments.charged,
        explains=arguments.explain,
    )
    path = None if arguments.out in (None, "-") else Path(arguments.out)
    output = Output(path, format_of(path, arguments.format, FORMATS))
    # Progress would be mixed up with rows that go to the same terminal, or with a saved summary.
    is_watched = sys.stderr.isatty() and (path or not sys.stdout.isatty())
    with showing_progress() if is_watched else nullcontext():
        rated = rate(request, output)
    print(*rated.summary, sep="\n", file=sys.stderr)
    return FINE if rated.has_passed else FAILED


def rate(request: Request, output: Output | None) -> Rated:
    # A request to end is taken as Ctrl-C, so that drafts are removed.
    before = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        return rate_portfolio(request, output)
    finally:
        signal.signal(signal.SIGTERM, before)
