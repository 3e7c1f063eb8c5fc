"""`tariffbook check`: lint and run feature files."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from tariffbook.cli import FAILED, FINE
from tariffbook.core.errors import InvalidCase
from tariffbook.files.atomic import write_text
from tariffbook.spec.catalogue import load_catalogue, load_files
from tariffbook.spec.junit import junit_xml
from tariffbook.spec.report import failures
from tariffbook.spec.run import summary
from tariffbook.spec.runner import run_scenarios
from tariffbook.spec.selection import select
from tariffbook.spec.trace import Trace
from tariffbook.tariffs import load_tariff


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("paths", metavar="PATH", nargs="*", type=Path, help="a file or folder")
    parser.add_argument("--tariff", help="only this tariff's scenarios")
    parser.add_argument(
        "--clause", action="append", default=[], help="only this clause's scenarios"
    )
    parser.add_argument("--junit", metavar="FILE", type=Path, help="also write JUnit XML")


def run(arguments: Namespace) -> int:
    tariff = arguments.tariff and load_tariff(arguments.tariff).id
    catalogue = load_files(arguments.paths) if arguments.paths else load_catalogue()
    scenarios = select(catalogue, tariff, arguments.clause)
    problems = catalogue.problems
    if not scenarios and not problems:
        raise InvalidCase("check", "no scenario was selected, so nothing was checked")
    result = run_scenarios(scenarios)
    if not (arguments.paths or tariff or arguments.clause):
        problems += Trace(catalogue, result).problems()
    for report in (*problems, *(report for _, _, report in failures(result))):
        print(report, end="\n\n")
    print(f"{summary(result.counts())}; {len(problems)} to mend")
    if arguments.junit:
        write_text(arguments.junit, junit_xml(result, problems))
    return FINE if result.has_passed and not problems else FAILED
