"""Each parameter of a clause in its four places: printed, stated, used and tested."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import zip_longest

from tariffbook.core.parameters.parameter import Parameter
from tariffbook.evidence.assurance import Assurance, against_original
from tariffbook.evidence.originals.evidence import TableEvidence, evidence_for
from tariffbook.evidence.originals.restatement import Restatement, Stated, cells_of
from tariffbook.evidence.pinning.pins import Pins
from tariffbook.scenarios.catalogue import Entry
from tariffbook.scenarios.passages import Verified
from tariffbook.site.views.tables import Shown


@dataclass(frozen=True)
class Places:
    """One figure, or one row of a table. What is missing from a place is empty."""

    printed: str
    stated: str
    used: str


@dataclass(frozen=True)
class Standing:
    parameter: Parameter
    rows: list[Places]
    derived: list[str]
    """Why a figure of it is not one that the original prints."""
    pins: Pins
    evidence: TableEvidence | None = None
    """Of a table."""
    described: Shown | None = None
    """The Rule's own table, where that agrees and has more columns, to say what its rows are."""


def verification_of(assurance: Assurance, clause: Entry) -> str:
    """How far the figures in the clause's text are known to be the original's."""
    restatement = assurance.restatements.get(clause)
    if restatement is None or restatement.verified is None:
        return "never verified"
    report = (assurance.originals or {}).get(clause.tariff)
    is_unlike = clause.tag in assurance.revised or any(
        against_original(clause, assurance.originals)
    )
    if restatement.problems or is_unlike:
        return "differs"
    return "verified" if report and report.clauses else "as recorded"


def with_tables(verification: str, standings: Iterable[Standing]) -> str:
    """A clause is no better verified than its tables. An issued file is found in no text."""
    kinds = {standing.evidence.kind for standing in standings if standing.evidence}
    if verification in ("differs", "never verified"):
        return verification
    if "not verified" in kinds:
        return "never verified"
    return "as recorded" if "issued" in kinds else verification


def standings_of(assurance: Assurance, clause: Entry) -> Iterator[Standing]:
    restatement = assurance.restatements.get(clause)
    for pins in assurance.pinning.of(clause):
        parameter = pins.parameter
        report = (assurance.originals or {}).get(clause.tariff)
        evidence = evidence_for(parameter, restatement, report) if parameter.is_table else None
        if restatement is None or parameter.file:
            rows = () if parameter.file else parameter.rows
            used = [Places("", "", " | ".join(parameter.texts(row))) for row in rows]
            yield Standing(parameter, used, [], pins, evidence)
            continue
        own = _figures_of(parameter, restatement)
        unprinted = (stated for stated, verified in own if verified and not verified.printed)
        reasons = filter(None, (restatement.reason_for(stated.figure) for stated in unprinted))
        places = (_of_table if parameter.is_table else _of_figure)(parameter, restatement, own)
        described = None if restatement.problems else _described(parameter, restatement)
        yield Standing(parameter, places, list(dict.fromkeys(reasons)), pins, evidence, described)


def _described(parameter: Parameter, restatement: Restatement) -> Shown | None:
    if parameter.is_grid or parameter not in restatement.tables:
        return None
    lines = dict(restatement.clause.rule.description_lines)
    headings, *rows = (cells_of(lines[line]) for line, _ in restatement.tables[parameter])
    return Shown(headings, [*rows], len(rows)) if headings[len(parameter.columns) :] else None


Pairs = list[tuple[Stated, Verified | None]]


def _figures_of(parameter: Parameter, restatement: Restatement) -> Pairs:
    """The record tells which figures are the parameter's while they keep their number and order."""
    record = restatement.verified or ()
    if len(record) == len(restatement.stated):
        pairs = zip(restatement.stated, record, strict=True)
        if bound := [pair for pair in pairs if parameter.name in pair[1].parameters]:
            return [*bound]
    return [(s, None) for s in restatement.stated if parameter in restatement.parameters_of(s)]


def _of_figure(parameter: Parameter, restatement: Restatement, own: Pairs) -> list[Places]:
    record = (v for v in restatement.verified or () if parameter.name in v.parameters)
    printed = dict.fromkeys(verified.printed for verified in record if verified.printed)
    stated = {stated.figure.text.lower(): stated.figure.text for stated, _ in own}
    return [Places("; ".join(printed), "; ".join(stated.values()), str(parameter))]


def _of_table(parameter: Parameter, restatement: Restatement, own: Pairs) -> list[Places]:
    """By line of the Rule, which in a grid holds several rows."""
    printed: dict[int, list[str]] = defaultdict(list)
    for stated, verified in own:
        printed[stated.line] += [verified.printed] if verified and verified.printed else []
    lines: dict[int, tuple[list[str], list[str]]] = defaultdict(lambda: ([], []))
    pairs = zip_longest(restatement.tables.get(parameter, [])[1:], parameter.rows)
    for place, (row, used) in enumerate(pairs):
        line, cells = row or (-place, [])
        lines[line][0].append(" | ".join(cells))
        lines[line][1].append(" | ".join(parameter.texts(used or ())))
    return [
        Places(" | ".join(printed[line]), "; ".join(stated), "; ".join(used))
        for line, (stated, used) in lines.items()
    ]
