"""What keeps a clause or reading from being approved, in the terminal or in the browser."""

from collections.abc import Iterable, Iterator, Mapping

from tariffbook.evidence.assurance import against_original
from tariffbook.evidence.originals.report import OriginalReport
from tariffbook.evidence.originals.restatement import Restatement, restatements_of
from tariffbook.evidence.pinning.pins import pin_figures
from tariffbook.evidence.signoffs.contents import readings_of
from tariffbook.evidence.trace import Trace
from tariffbook.scenarios.catalogue import Catalogue, Entry
from tariffbook.scenarios.running.results import Status
from tariffbook.scenarios.running.trial import run_directly


def obstacles_now(
    catalogue: Catalogue, entries: Iterable[Entry], originals: dict[str, OriginalReport]
) -> dict[Entry, list[str]]:
    """Runs their scenarios. An entry that can be approved is left out."""
    covered = {entry: [entry, *readings_of(catalogue, entry)] for entry in entries}
    scenarios = (s for some in covered.values() for entry in some for s in entry.scenarios)
    trace = Trace(catalogue, run_directly(dict.fromkeys(scenarios)))
    restatements, found = restatements_of(catalogue), {}
    for entry in covered:
        unpinned = pin_figures(catalogue, trace.run, [entry]).problems
        if causes := [*unpinned, *obstacles_in(trace, entry, restatements, originals)]:
            found[entry] = list(dict.fromkeys(map(str, causes)))
    return found


def obstacles_in(
    trace: Trace,
    entry: Entry,
    restatements: Mapping[Entry, Restatement],
    originals: dict[str, OriginalReport],
) -> Iterator[object]:
    """All but figures that no example pins. A clause's readings must pass with it."""
    for covered in (entry, *readings_of(trace.catalogue, entry)):
        yield from covered.feature.problems
        yield from trace.problems_of(covered)
        for scenario in covered.scenarios:
            if (status := trace.run.status_of(scenario)) is not Status.PASSED:
                yield f"{scenario.file}:{scenario.line}: {scenario.name}: {status}"
    if entry.kind != "clause":
        return
    if not trace.catalogue.originals[entry.tariff].clauses[entry.id].is_pinned:
        yield entry.problem(f"Clause {entry.tariff}/{entry.id} has no passage recorded.")
    if restatement := restatements.get(entry):
        yield from restatement.problems
    yield from against_original(entry, originals)
    if (report := originals.get(entry.tariff)) and not report.clauses:
        yield from report.problems
    elif originals and not report:
        yield f"--sources has no {entry.tariff}.txt to check the clause against."
