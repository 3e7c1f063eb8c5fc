"""What the report says, in sentences and tables that know nothing of their layout."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise
from pathlib import Path

from tariffbook.core.calculating.tariff import Tariff
from tariffbook.core.display import counted, number
from tariffbook.core.money import ARITHMETIC, rounded
from tariffbook.core.parameters.amendments import Amendment
from tariffbook.core.parameters.editions import Edition
from tariffbook.evidence.impact import ChangedExample, changed_figures
from tariffbook.evidence.signoffs.standing import SignOffs
from tariffbook.portfolio.batch import Rated
from tariffbook.portfolio.rating.rater import AS_PRINTED
from tariffbook.portfolio.rating.shift import SPREAD_EDGES, Group, Shift, largest_of
from tariffbook.portfolio.writing.summary import money, reading_remarks, row_remarks
from tariffbook.scenarios.catalogue import Catalogue

_TENTH = Decimal("0.1")


@dataclass(frozen=True)
class Bar:
    label: str
    count: int
    direction: str
    """`less` or `more`. What stays the same has none, as its bar would dwarf the others."""


@dataclass(frozen=True)
class Section:
    title: str
    sentences: Sequence[str] = ()
    columns: Sequence[str] = ()
    rows: Sequence[Sequence[str]] = ()
    figures: Sequence[int] = ()
    """The columns that hold only figures."""
    bars: Sequence[Bar] = ()
    is_compact: bool = False
    """Whether its table fits a narrow screen as it is."""

    def share_of(self, bar: Bar) -> Decimal:
        """A bar's length, as a share of the longest."""
        longest = max(each.count for each in self.bars if each.direction)
        return Decimal(bar.count if bar.direction else 0) / longest


@dataclass(frozen=True)
class Report:
    title: str
    about: str
    sections: list[Section]


def about(tariff: Tariff, amendments: Sequence[Amendment], ignores_dates: bool) -> str:
    kinds = (f"an edition from {each.start}" if each.start else "a proposal" for each in amendments)
    kind = " and ".join(kinds).capitalize()
    if ignores_dates and any(each.start for each in amendments):
        kind += ", tried on cases of any date"
    return (
        f"{kind}, compared with the tariff as printed: {tariff.title}. "
        "Its figures are not those of the original, and nothing here approves them."
    )


def figures(tariff: Tariff, amended: Edition, catalogue: Catalogue) -> Section:
    rows = []
    for figure in changed_figures(tariff.edition, amended):
        clause, label = figure.parameter.clause, figure.parameter.label
        entry = catalogue.cited(tariff.id, clause)
        cited = f"{clause} {entry.rule.name}" if entry else clause
        rows.append(
            [cited, f"{label}: {figure.row}" if figure.row else label, figure.before, figure.after]
        )
    sentences = [] if rows else ["Every figure is as printed, so nothing would change."]
    return Section("Figures", sentences, ["Clause", "Figure", "Before", "After"], rows)


def approvals(sign_offs: SignOffs, amendments: Sequence[Amendment]) -> Section:
    rows = [
        [f"{entry.id} {entry.rule.name}", sign_off.approval.by, str(sign_off.approval.on)]
        for entry, sign_off in sign_offs.touched_by(amendments[0].tariff, amendments).items()
        if sign_off.approval
    ]
    if sign_offs.file is None:
        sentence = "No file of sign-offs was read. Name one with --sign-offs."
    elif rows:
        sentence = f"{counted(len(rows), 'approval')} would not cover the amended figures."
    else:
        sentence = f"No approval that stands in {sign_offs.file.name} covers these figures."
    return Section("Approvals", [sentence], ["Clause", "Approved by", "On"], rows)


def examples(changed: list[ChangedExample], tried: int, untried: int, is_dated: bool) -> Section:
    count = len({example.row for example in changed})
    sentences = [f"{number(count)} of {counted(tried, 'example')} would give another result."]
    if is_dated:
        sentences.append(
            "Examples dated before the edition keep the printed figures. Those with no date take "
            "the edition's."
        )
    if untried:
        sentences.append(
            f"Not passing as printed, so not fully tried: {counted(untried, 'example')}."
        )
    rows = [[_named(example), example.before, example.after] for example in changed]
    return Section("Examples", sentences, ["Example", "Before", "After"], rows)


def _named(example: ChangedExample) -> str:
    scenario, row = example.scenario, example.row
    columns = next((table.columns for table in scenario.examples if row in table.rows), ())
    cells = ", ".join(
        f"{name} {cell}" for name, cell in zip(columns, row.cells, strict=False) if cell
    )
    return "\n".join(
        filter(
            None,
            [
                scenario.name,
                cells,
                f"{Path(*Path(scenario.file).parts[-2:]).as_posix()}:{row.line}",
            ],
        )
    )


def portfolio(rated: Rated) -> Iterator[Section]:
    request, shift = rated.job.request, rated.tally.by_amendments
    currency = request.currency
    yield _totals(rated)
    if shift.spread:
        sentence = "Cases by the change in their amount, as a share of what it was."
        yield Section("Spread", [sentence], bars=list(_bars(shift)))
    if moves := largest_of(shift.higher.largest + shift.lower.largest):
        rows = [
            [
                _case(move.row, move.label),
                *(money(amount or Decimal(0), currency) for amount in (move.before, move.after)),
                _moved(move.difference, move.before, currency),
            ]
            for move in moves
        ]
        yield Section(
            "Largest moves", [], ["Case", "Before", "After", "Difference"], rows, (1, 2, 3)
        )
    yield from _listed("Other figures", shift.changed, "", currency)
    yield from _listed("Newly refused", shift.refused, "Why it is refused", currency)
    yield from _listed("Newly priced", shift.priced, "Why it was not priced", currency)
    remarks = [
        *reading_remarks(rated.job, rated.table, rated.survey),
        *row_remarks(rated.tally, ["invalid"]),
    ]
    yield Section("How the portfolio was read", remarks)


def _totals(rated: Rated) -> Section:
    request, tally, shift = rated.job.request, rated.tally, rated.tally.by_amendments
    currency, name = request.currency, request.asked.amount
    sentences = [f"{Path(rated.table.name).name}: {counted(tally.rows, 'row')}."]
    if name:
        after = tally.sums["amount"]
        net = ARITHMETIC.add(
            shift.net, ARITHMETIC.subtract(shift.priced.total, shift.refused.total)
        )
        before = ARITHMETIC.subtract(after, net)
        sentences.append(
            f"{name} in all: {money(before, currency)} before and {money(after, currency)} after, "
            f"a difference of {_moved(net, before, currency)}."
        )
    invalid, earlier = tally.counts["invalid"], tally.editions[AS_PRINTED]
    if invalid:
        left_out = counted(invalid, "row")
        sentences.append(f"Left out as invalid, for the causes given below: {left_out}.")
    if request.amendments[0].start and (earlier or invalid):
        sentences.append(
            f"Dated before the edition, and so rated as printed: {counted(earlier, 'row')}. "
            "To try its figures on every case, dated or not, pass --ignore-dates."
        )
    groups = [
        *([("Higher", shift.higher, 1), ("Lower", shift.lower, -1)] if name else []),
        *([] if name else [("With other figures", shift.changed, 0)]),
        ("Newly priced", shift.priced, 1),
        ("Newly refused", shift.refused, -1),
    ]
    rows = [
        [
            label,
            number(group.count),
            money(ARITHMETIC.multiply(sign, group.total), currency, is_signed=True),
        ]
        for label, group, sign in groups
    ]
    rows.append(["The same", number(shift.same), ""])
    if still := tally.counts["refused"] - shift.refused.count:
        rows.append(["Refused either way", number(still), ""])
    width = 3 if name else 2
    columns = ["Cases", "Count", "Difference"][:width]
    return Section(
        "Portfolio", sentences, columns, [row[:width] for row in rows], (1, 2), is_compact=True
    )


def _moved(difference: Decimal, before: Decimal | None, currency: str) -> str:
    text = money(difference, currency, is_signed=True)
    if not (before and difference):
        return text
    share = ARITHMETIC.divide(difference, before).scaleb(2, ARITHMETIC)
    return f"{text} ({'+' if share > 0 else '-'}{rounded(share.copy_abs(), _TENTH)}%)"


def _case(row: int, label: str) -> str:
    return f"{' '.join(label.split())} (row {row})" if label.strip() else f"Row {row}"


def _bars(shift: Shift) -> Iterable[Bar]:
    classes = [
        f"up to {SPREAD_EDGES[0]}%",
        *(f"over {low}% to {high}%" for low, high in pairwise(SPREAD_EDGES)),
        f"over {SPREAD_EDGES[-1]}%",
    ]
    for step in range(min(0, *shift.spread), max(0, *shift.spread) + 1):
        if step:
            words = f"{'Higher' if step > 0 else 'Lower'}, {classes[abs(step) - 1]}"
            yield Bar(words, shift.spread[step], "more" if step > 0 else "less")
        else:
            yield Bar("The same", shift.same, "")


def _listed(title: str, group: Group, cause: str, currency: str) -> Iterator[Section]:
    if not group.count:
        return
    rows = []
    for move in group.largest:
        amount = move.before if move.after is None else move.after
        cells = "" if amount is None else money(amount, currency), move.cause
        rows.append([_case(move.row, move.label), *filter(None, cells)])
    has_amount = group.largest[0].before is not None or group.largest[0].after is not None
    more = f"{len(rows)} of {number(group.count)} are shown: batch --amend writes them all."
    columns = ["Case", *["Amount"] * has_amount, *filter(None, [cause])]
    yield Section(title, [more] * (group.count > len(rows)), columns, rows, [1] * has_amount)
