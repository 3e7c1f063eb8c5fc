"""`tariffbook check`: lint and run feature files and, with no selection, check every link."""

import logging
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable, Iterator
from pathlib import Path

from tariffbook.cli import FAILED, FINE
from tariffbook.cli.arguments import add_amendments, add_evidence, amendments_of
from tariffbook.core.errors import InvalidCase
from tariffbook.evidence.assurance import Assurance, assure, moved, unrecorded
from tariffbook.evidence.originals.evidence import remarks_on_tables
from tariffbook.evidence.originals.report import OriginalReport, check_originals, unpinned
from tariffbook.evidence.originals.restatement import restatements_of
from tariffbook.evidence.originals.source import file_of, require_folder
from tariffbook.evidence.pinning.idle import remarks_on
from tariffbook.evidence.pinning.pins import pin_figures
from tariffbook.evidence.trace import INFORMATIVE
from tariffbook.files.atomic import write_text
from tariffbook.project import current_project
from tariffbook.scenarios.catalogue import Catalogue, load_catalogue, load_files
from tariffbook.scenarios.model import Problem
from tariffbook.scenarios.parsing.tags import tariff_of
from tariffbook.scenarios.running.amended import require_usable, run_amended
from tariffbook.scenarios.running.failures import failures
from tariffbook.scenarios.running.junit import junit_xml, require_report_file
from tariffbook.scenarios.running.results import Run, Status, summary
from tariffbook.scenarios.running.trial import run_directly
from tariffbook.scenarios.selection import select

log = logging.getLogger(__name__)
Findings = tuple[list[Problem], list[Problem], list[str]]
"""Problems, remarks, and the lines of the summary."""
_NO_MUTATION = {
    "stale": "not shown, as code or its rows have changed since `tariffbook mutate --record`",
    "absent": "not shown, as `tariffbook mutate --record` has not been run",
}


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("paths", metavar="PATH", nargs="*", type=Path, help="a file or folder")
    parser.add_argument("--tariff", help="only this tariff's scenarios")
    parser.add_argument(
        "--clause", action="append", default=[], help="only this clause's scenarios"
    )
    add_evidence(parser)
    add_amendments(parser)
    parser.add_argument("--junit", metavar="FILE", type=Path, help="also write JUnit XML")


def run(arguments: Namespace) -> int:
    tariff, project = arguments.tariff, current_project().narrowed([arguments.tariff])
    is_whole = not (arguments.paths or tariff or arguments.clause)
    if arguments.sign_offs and not is_whole:
        raise InvalidCase("--sign-offs", "needs the whole specification, so select nothing")
    if arguments.sources:
        require_folder(arguments.sources)
    if arguments.junit:
        require_report_file(arguments.junit)
    files = [*arguments.paths, *arguments.features]
    catalogue = (load_files if arguments.paths else load_catalogue)(files, project)
    scenarios = select(catalogue, tariff, arguments.clause)
    if not scenarios and not catalogue.problems:
        raise InvalidCase("check", "no scenario was selected, so nothing was checked")
    amendments = amendments_of(arguments)
    used = {tariff_of(row) for scenario in scenarios for row in scenario.rows} if amendments else ()
    require_usable(amendments, used, "which no selected scenario is of")
    log.info("Running %s scenarios", len(scenarios))
    result, undated = run_amended(catalogue, scenarios, amendments)
    printed = run_directly(scenarios) if amendments else result  # The links are all to the print.
    if is_whole:
        assurance = assure(catalogue, printed, arguments.sources, arguments.sign_offs)
        problems, remarks, lines = assurance.problems, assurance.remarks, [*_summary(assurance)]
    else:
        problems, remarks, lines = _of_selection(catalogue, printed, tariff, arguments)
    if amendments:
        lines.append(f"Amended:    the scenarios ran under {'; '.join(map(str, amendments))}")
    if undated:
        lines.append(f"Undated:    {undated} rows of the specification ran without the editions")
    reports = [report for _, _, report in failures(result)]
    for text in (*(f"Remark: {remark}" for remark in remarks), *problems, *reports):
        print(text, end="\n\n")
    print(*lines, f"{summary(result.counts())}; {len(problems) + len(reports)} to mend", sep="\n")
    if arguments.junit:
        write_text(arguments.junit, junit_xml(result, problems))
    return FINE if result.has_passed and not problems else FAILED


def _of_selection(
    catalogue: Catalogue, result: Run, tariff: str | None, arguments: Namespace
) -> Findings:
    problems, remarks = catalogue.problems, remarks_on(catalogue, result)
    remarks += unrecorded(catalogue)
    restatements = restatements_of(catalogue, tariff)
    problems += [problem for found in restatements.values() for problem in found.problems]
    if not arguments.paths:  # A file alone may hold only some of a clause's examples.
        ran = set(result.scenarios)
        clauses = [e for e in catalogue.entries.values() if e.scenarios and ran >= {*e.scenarios}]
        problems += pin_figures(catalogue, result, clauses).problems
    is_kept = not arguments.paths and any(file_of(o, None) for o in catalogue.originals.values())
    if not (arguments.sources or is_kept):
        return problems, remarks, ["Only the selected scenarios: the originals were not checked."]
    whole = catalogue
    if arguments.paths:
        whole = load_catalogue(arguments.features, catalogue.project)
        restatements = restatements_of(whole, tariff)
    originals = check_originals(whole, arguments.sources, tariff, restatements)
    problems += unpinned(whole, tariff)
    problems += [problem for report in originals.values() for problem in report.problems]
    lines = _originals(originals, [tariff] if tariff else whole.originals)
    remarks += (*moved(whole, originals), *remarks_on_tables(restatements.values(), originals))
    return problems, remarks, [*lines]


def _originals(originals: dict[str, OriginalReport], tariffs: Iterable[str]) -> Iterator[str]:
    for tariff in tariffs:
        found = originals.get(tariff) or f"not checked, as there is no {tariff}.txt"
        yield f"Original:   {tariff}: {found}"


def _summary(assurance: Assurance) -> Iterator[str]:
    trace, mutation = assurance.trace, assurance.mutation
    verdicts = [assurance.verdict(clause) for clause in trace.catalogue.of_kind("clause")]
    proven, informative = verdicts.count(Status.PASSED), verdicts.count(INFORMATIVE)
    yield (
        f"Clauses:    {proven} proven by scenarios, {informative} informative, "
        f"{len(verdicts) - proven - informative} not proven"
    )
    restated = assurance.restatements.values()
    wrong = sum(bool(found.problems) for found in restated)
    unchecked = sum(found.verified is None and not found.problems for found in restated)
    yield (
        f"Restated:   {len(restated) - wrong - unchecked} clauses state the figures last verified, "
        f"{wrong} do not" + f", {unchecked} not checked" * bool(unchecked)
    )
    if assurance.originals is None:
        yield "Originals:  the originals were not checked; pass --sources DIR"
    else:
        yield from _originals(assurance.originals, trace.catalogue.originals)
    yield f"Figures:    {assurance.pinning}"
    if isinstance(mutation, str):
        yield f"Mutation:   {_NO_MUTATION[mutation]}"
    else:
        yield from (f"Mutation:   {name}: {found}" for name, found in mutation.tariffs.items())
    yield f"Sign-offs:  {assurance.sign_offs}"
