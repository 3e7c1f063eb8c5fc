"""Each parameter of a clause in its four places: printed, stated, used and pinned."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import zip_longest

from tariffbook.core.parameters.parameter import Parameter
from tariffbook.evidence.assurance import Assurance, against_original
from tariffbook.evidence.originals.restatement import Restatement, Stated
from tariffbook.evidence.pinning.pins import Pins
from tariffbook.scenarios.catalogue import Entry
from tariffbook.scenarios.passages import Verified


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


def verification_of(assurance: Assurance, clause: Entry) -> str:
    """How far the clause's figures are known to be the original's."""
    restatement = assurance.restatements.get(clause)
    if restatement is None or restatement.verified is None:
        return "never verified"
    report = (assurance.originals or {}).get(clause.tariff)
    is_unlike = clause.tag in assurance.revised or any(
        against_original(clause, assurance.originals)
    )
    if restatement.problems or is_unlike:
        return "differs"
    return "verified" if report and report.clauses else "verified earlier"


def standings_of(assurance: Assurance, clause: Entry) -> Iterator[Standing]:
    restatement = assurance.restatements.get(clause)
    for pins in assurance.pinning.of(clause):
        parameter = pins.parameter
        if restatement is None:
            used = (" | ".join(parameter.texts(row)) for row in parameter.rows)
            yield Standing(parameter, [Places("", "", text) for text in used], [], pins)
            continue
        own = _figures_of(parameter, restatement)
        unprinted = (stated for stated, verified in own if verified and not verified.printed)
        reasons = filter(None, (restatement.reason_for(stated.figure) for stated in unprinted))
        rows = (_of_table if parameter.is_table else _of_figure)(parameter, restatement, own)
        yield Standing(parameter, rows, list(dict.fromkeys(reasons)), pins)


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
    places = []
    for row, used in zip_longest(restatement.tables.get(parameter, [])[1:], parameter.rows):
        line, cells = row or (0, [])
        printed = (v.printed for stated, v in own if stated.line == line and v and v.printed)
        texts = (printed, cells, parameter.texts(used) if used else ())
        places.append(Places(*map(" | ".join, texts)))
    return places
