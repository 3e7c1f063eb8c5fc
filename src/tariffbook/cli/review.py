"""`tariffbook review`: record approvals, or list them and what has changed since."""

import sys
import unicodedata
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from datetime import date
from pathlib import Path
from textwrap import indent

from tariffbook.cli import FAILED, FINE
from tariffbook.cli.arguments import add_evidence
from tariffbook.core.errors import InvalidCase, suggest
from tariffbook.core.inputs.notation import FROM_PROGRAMS
from tariffbook.core.inputs.values import read_date
from tariffbook.evidence.assurance import against_original, revised_clauses
from tariffbook.evidence.originals.report import OriginalReport, check_originals
from tariffbook.evidence.originals.restatement import restatements_of
from tariffbook.evidence.pinning.pins import pin_figures
from tariffbook.evidence.signoffs.approvals import add_approvals
from tariffbook.evidence.signoffs.standing import APPROVABLE, approval_of, read_sign_offs
from tariffbook.evidence.trace import Trace
from tariffbook.project import current_project
from tariffbook.scenarios.catalogue import Catalogue, Entry, load_catalogue
from tariffbook.scenarios.running.results import Status
from tariffbook.scenarios.running.trial import run_directly
from tariffbook.tariffs import shipped_ids

_LONGEST_NAME, _LONGEST_NOTE = 200, 2_000


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "ids", metavar="TARIFF/ID", nargs="*", help="a clause or reading; with none, list them all"
    )
    parser.add_argument("--by", metavar="NAME", help="who approves")
    parser.add_argument("--on", metavar="DATE", help="today if left out")
    parser.add_argument("--note", metavar="TEXT", help="kept with the approval")
    add_evidence(parser)


def run(arguments: Namespace) -> int:
    if not arguments.ids and {arguments.by, arguments.on, arguments.note} != {None}:
        raise InvalidCase("review", "name what is approved, such as TARIFF/3.1")
    by, on = _text("--by", arguments.by, _LONGEST_NAME), _day(arguments.on)
    note = _text("--note", arguments.note, _LONGEST_NOTE)
    if arguments.ids and not by:
        raise InvalidCase("--by", "is required: give the name of the person who approves")
    # Naming a clause of a shipped tariff asks for that tariff, in any project.
    asked = [t for t in shipped_ids() if any(f"{t}/" in name for name in arguments.ids)]
    project = current_project()
    catalogue = load_catalogue(arguments.features, project.narrowed([*project.tariffs, *asked]))
    originals = check_originals(catalogue, arguments.sources)
    if not arguments.ids:
        return _list(catalogue, arguments.sign_offs, originals)
    entries = list(dict.fromkeys(_entry(catalogue, name) for name in arguments.ids))
    if obstacles := list(dict.fromkeys(_obstacles(catalogue, entries, originals))):
        print(*obstacles, "Nothing was recorded: only what passes now can be approved.", sep="\n")
        return FAILED
    file = arguments.sign_offs or catalogue.project.sign_offs
    add_approvals(file, [approval_of(catalogue, entry, by, on, note) for entry in entries])
    for entry in entries:
        print(
            f"{entry.kind} {entry.tariff}/{entry.id} ({entry.rule.name}): approved by {by} on {on}"
        )
    print(f"Recorded in {file}")
    return FINE


def _list(catalogue: Catalogue, file: Path | None, originals: dict[str, OriginalReport]) -> int:
    sign_offs = read_sign_offs(catalogue, file, revised_clauses(originals))
    names = {entry: f"{entry.tariff}/{entry.id}" for entry in sign_offs.by_entry}
    width = max(map(len, names.values()), default=0)
    for entry, sign_off in sign_offs.by_entry.items():
        note = f": {sign_off.approval.note}" if sign_off.approval and sign_off.approval.note else ""
        print(f"{entry.kind:8}{names[entry]:{width}}  {sign_off}{note}")
    for entry, sign_off in sign_offs.by_entry.items():
        if sign_off.changed:
            print(f"\n{entry.kind.title()} {names[entry]}, as approved (-) and as it is now (+):")
            shown = "\n".join(map(str, sign_off.differences)) or sign_off.why_no_differences
            print(indent(shown, "  "), end="\n\n")
    for tag in sign_offs.orphans:
        print(f"{tag} was approved, but no longer exists", file=sys.stderr)
    print(sign_offs)
    return FINE


def _text(flag: str, written: str | None, longest: int) -> str:
    text = " ".join((written or "").split())
    if len(text) > longest:
        raise InvalidCase(flag, f"is too long: the limit is {longest} characters")
    if any(unicodedata.category(letter) in ("Cc", "Cs") for letter in text):
        raise InvalidCase(flag, "has a character that is not text")
    return text


def _day(written: str | None) -> date:
    try:
        day = date.today() if written is None else read_date(written, FROM_PROGRAMS)
    except ValueError as error:
        raise InvalidCase("--on", str(error)) from None
    if day > date.today():
        raise InvalidCase("--on", f"{day} is in the future")
    return day


def _entry(catalogue: Catalogue, name: str) -> Entry:
    entries = {tag: e for tag, e in catalogue.entries.items() if e.kind in APPROVABLE}
    tags = (f"{kind}{name.removeprefix('@')}" for kind in ("", *(f"{k}." for k in APPROVABLE)))
    found = [tag for tag in tags if tag in entries]
    if len(found) > 1:
        raise InvalidCase(name, f"is ambiguous: write {' or '.join(found)}")
    if not found:
        known = [tag.partition(".")[2] for tag in entries]
        hint = suggest(name, known).partition("expected")[0] or "`tariffbook review` lists them"
        raise InvalidCase(name, f"is no clause or reading; {hint}")
    return entries[found[0]]


def _obstacles(
    catalogue: Catalogue, entries: list[Entry], originals: dict[str, OriginalReport]
) -> Iterator[object]:
    """An approval of a clause covers its readings, so they must pass too."""
    clauses = [entry for entry in entries if entry.kind == "clause"]
    covered = [*entries, *(r for clause in clauses for r in catalogue.about(clause, "reading"))]
    result = run_directly(dict.fromkeys(s for entry in covered for s in entry.scenarios))
    trace = Trace(catalogue, result)
    yield from pin_figures(catalogue, result, covered).problems
    for entry in covered:
        yield from entry.feature.problems
        yield from trace.problems_of(entry)
        for scenario in entry.scenarios:
            if (status := result.status_of(scenario)) is not Status.PASSED:
                yield f"{scenario.file}:{scenario.line}: {scenario.name}: {status}"
    restatements = restatements_of(catalogue)
    for clause in clauses:
        if not catalogue.originals[clause.tariff].clauses[clause.id].is_pinned:
            yield clause.problem(
                f"Clause {clause.tariff}/{clause.id} is not pinned to the original."
            )
        if restatement := restatements.get(clause):
            yield from restatement.problems
        yield from against_original(clause, originals)
        if (report := originals.get(clause.tariff)) and not report.clauses:
            yield from report.problems
        elif originals and not report:
            yield f"--sources has no {clause.tariff}.txt to check the clause against."
