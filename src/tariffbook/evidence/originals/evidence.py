"""Which evidence a table has that it is the original's, and what of it was not compared."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Literal, NamedTuple

from tariffbook.core.parameters.parameter import Parameter
from tariffbook.evidence.originals.report import OriginalReport
from tariffbook.evidence.originals.restatement import Restatement
from tariffbook.evidence.originals.tables.match import NOTHING
from tariffbook.scenarios.model import Problem
from tariffbook.scenarios.passages import Evidence

_IN_WORDS = {
    "restated": "Restated in its clause, and compared with the original row by row.",
    "transcribed": "Transcribed to a file, and compared with the original row by row.",
    "issued": "Declared to be the insurer's own file, and unchanged since it was recorded.",
    "not verified": "Not verified against the original row by row.",
}


class TableEvidence(NamedTuple):
    kind: Evidence | Literal["not verified"]
    not_compared: tuple[str, ...] = ()
    is_from_record: bool = False
    """As `pin` recorded it, and not compared in this build."""

    def __str__(self) -> str:
        rest = f" Not compared: {'; '.join(self.not_compared)}." if self.not_compared else ""
        return _IN_WORDS[self.kind] + rest


def evidence_for(
    table: Parameter, restatement: Restatement | None, report: OriginalReport | None
) -> TableEvidence:
    """`report` is that of the table's tariff, if this build had its original."""
    if restatement is None or not restatement.stands_by(table):
        return TableEvidence("not verified")
    kind = restatement.evidence_due(table)
    is_compared_now = report is not None and kind != "issued"
    if report and is_compared_now:
        found = report.tables.get(table.name)
        left = found.not_compared if found and not found.faults else None
    else:
        record = restatement.original.tables.get(table.name)
        left = record.not_compared if record else None
    if left is None or NOTHING in left:
        return TableEvidence("not verified", left or ())
    return TableEvidence(kind, left, is_from_record=not is_compared_now)


def remarks_on_tables(
    restatements: Iterable[Restatement], reports: Mapping[str, OriginalReport] | None
) -> Iterator[Problem]:
    """One for each tariff, at the first clause that it concerns."""
    by_tariff: dict[str, list[tuple[Restatement, str]]] = {}
    for restatement in restatements:
        clause = restatement.clause
        for table in (p for p in restatement.parameters if p.is_table):
            evidence = evidence_for(table, restatement, (reports or {}).get(clause.tariff))
            if evidence.not_compared:
                said = f"\n  {table.name} ({clause.id}): {'; '.join(evidence.not_compared)}"
                by_tariff.setdefault(clause.tariff, []).append((restatement, said))
    for tariff, found in by_tariff.items():
        lead = f"In the tables of {tariff}, these were not compared with the original:"
        yield found[0][0].clause.problem(lead + "".join(said for _, said in found))
