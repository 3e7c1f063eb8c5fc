"""What the report says, in sentences and tables that know nothing of their layout."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise
from pathlib import Path

from tariffbook.cli.comparison.stages import Stage
from tariffbook.core.calculating.tariff import Tariff
from tariffbook.core.display import counted, money, number
from tariffbook.core.money import ARITHMETIC, ZERO
from tariffbook.core.parameters.amendments import Amendment, InvalidAmendment
from tariffbook.core.parameters.differences import changed_figures, moved
from tariffbook.evidence.impact import ChangedExample, changed_examples
from tariffbook.evidence.signoffs.standing import SignOffs
from tariffbook.portfolio.batch import Rated
from tariffbook.portfolio.rating.shift import SPREAD_EDGES, Group, Shift, largest_of
from tariffbook.portfolio.writing.summary import reading_remarks, row_remarks
from tariffbook.scenarios.catalogue import Catalogue
from tariffbook.scenarios.running.results import Run, Status

_MOST_EXAMPLES = 20
_FIRST_EXAMPLES = 10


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
    hint: str = ""
    """For whoever sits at the terminal, and not for the page."""

    def share_of(self, bar: Bar) -> Decimal:
        """A bar's length, as a share of the longest."""
        longest = max(each.count for each in self.bars if each.direction)
        return Decimal(bar.count if bar.direction else 0) / longest


@dataclass(frozen=True)
class Part:
    """The sections of one edition or, with no title, of the whole report."""

    title: str
    about: str
    sections: list[Section]


@dataclass(frozen=True)
class Report:
    title: str
    about: str
    parts: list[Part]


def report(
    tariff: Tariff, opening: list[Section], editions: list[Part], closing: list[Section]
) -> Report:
    title = "; ".join(part.title for part in editions)
    about = (
        f"{tariff.title}. Amended figures are not the original's, and nothing here approves them."
    )
    if len(editions) == 1:
        sections = [*opening, *editions[0].sections, *closing]
        return Report(title, f"{editions[0].about} {about}", [Part("", "", sections)])
    return Report(
        title, about, [Part("", "", opening), *editions, Part("All of them", "", closing)]
    )


def about_stage(stage: Stage) -> str:
    kind = f"An edition from {stage.after.start}" if stage.after.start else "A proposal"
    earlier = [each.title for each in stage.after.amendments if each.start != stage.after.start]
    if stage.after.start and stage.ignores_dates:
        kind += ", tried on cases of any date"
    if stage.before.amendments:
        return f"{kind}, compared with the tariff as amended by: {'; '.join(earlier)}."
    basis = f" It builds on: {'; '.join(earlier)}." if earlier else ""
    return f"{kind}, compared with the tariff as printed.{basis}"


def warnings(cautions: Sequence[InvalidAmendment]) -> Iterator[Section]:
    if cautions:
        told = [f"{Path(c.file).name}:{c.line}: {c.field}: {c.message}." for c in cautions]
        yield Section("Warnings", told)


def figures(tariff: Tariff, stage: Stage, catalogue: Catalogue, is_full: bool) -> Section:
    rows, hint = [], ""
    for figure in changed_figures(stage.before, stage.after, is_full=is_full):
        clause = figure.parameter.clause
        entry = catalogue.cited(tariff.id, clause)
        cited = f"{clause} {entry.rule.name}" if entry else clause
        rows.append([cited, figure.name, figure.before, figure.after])
        hint = "--full lists every row." if figure.count > 1 else hint
    same = "as it was" if stage.before.amendments else "as printed"
    sentences = [] if rows else [f"Every figure is {same}, so nothing would change."]
    return Section("Figures", sentences, ["Clause", "Figure", "Before", "After"], rows, hint=hint)


def approvals(sign_offs: SignOffs, amendments: Sequence[Amendment]) -> Section:
    rows = [
        [f"{entry.id} {entry.rule.name}", approval.by, str(approval.on)]
        for entry, sign_off in sign_offs.touched_by(amendments[0].tariff, amendments).items()
        for approval in sign_off.holding
    ]
    if sign_offs.file is None:
        hint = "Name one with --sign-offs."
        return Section("Approvals", ["No file of sign-offs was read."], hint=hint)
    if rows:
        sentence = f"{counted(len(rows), 'approval')} would not cover the amended figures."
    else:
        sentence = f"No approval that stands in {sign_offs.file.name} covers these figures."
    return Section("Approvals", [sentence], ["Clause", "Approved by", "On"], rows)


def examples(printed: Run, stage: Stage, catalogue: Catalogue, is_full: bool) -> Section:
    both = map(stage.amendments_of, (stage.after, stage.before))
    changed, counts = list(changed_examples(printed, *both)), printed.counts()
    ways = Counter({example.row: example.way for example in reversed(changed)}.values())
    told = ", ".join(f"{number(count)} {way}" for way, count in ways.most_common())
    sentences = [
        f"{number(ways.total())} of {counted(counts.total(), 'example')} would give another result"
        + (f": {told}." if told else ".")
    ]
    if stage.is_dated:
        sentences.append(
            "Examples dated before the edition keep the figures of their day. Those with no date "
            "take the edition's."
        )
    if untried := counts.total() - counts[Status.PASSED]:
        sentences.append(
            f"Not passing as printed, so not fully tried: {counted(untried, 'example')}."
        )
    hint = ""
    if len(changed) > _MOST_EXAMPLES and not is_full:
        changed, hint = _sample(changed, catalogue), "--full lists them all."
        sentences.append(f"{len(changed)} are shown.")
    rows = [[_named(example), example.before, example.after] for example in changed]
    return Section("Examples", sentences, ["Example", "Before", "After"], rows, hint=hint)


def _sample(changed: list[ChangedExample], catalogue: Catalogue) -> list[ChangedExample]:
    """The user's own first, and one row of each scenario before any other."""
    firsts = {example.scenario: example.row for example in reversed(changed)}

    def rank(example: ChangedExample) -> tuple[bool, bool]:
        return catalogue.holds(example.scenario), example.row is not firsts[example.scenario]

    return sorted(changed, key=rank)[:_FIRST_EXAMPLES]


def _named(example: ChangedExample) -> str:
    scenario, row = example.scenario, example.row
    columns = next((table.columns for table in scenario.examples if row in table.rows), ())
    cells = ", ".join(
        f"{name} {cell}" for name, cell in zip(columns, row.cells, strict=False) if cell
    )
    file = "/".join(Path(scenario.file).parts[-2:])
    return "\n".join(filter(None, [scenario.name, cells, f"{file}:{row.line}"]))


def portfolio(rated: Rated, stage: Stage) -> Iterator[Section]:
    request, shift = rated.job.request, rated.tally.by_amendments
    currency = request.currency
    yield _totals(rated, stage)
    if shift.spread:
        sentence = "Cases by the change in their amount, as a share of what it was."
        yield Section("Spread", [sentence], bars=list(_bars(shift)))
    if moves := largest_of(shift.higher.largest + shift.lower.largest):
        rows = [
            [
                _case(move.row, move.label),
                *(money(amount or ZERO, currency) for amount in (move.before, move.after)),
                moved(move.before or ZERO, move.after or ZERO, currency),
            ]
            for move in moves
        ]
        yield Section(
            "Largest moves", [], ["Case", "Before", "After", "Difference"], rows, (1, 2, 3)
        )
    yield from _listed("Other figures", shift.changed, "", currency)
    yield from _listed("Newly refused", shift.refused, "Why it is refused", currency)
    yield from _listed("Newly priced", shift.priced, "Why it was not priced", currency)


def reading(rated: Rated) -> Section:
    remarks = [
        *reading_remarks(rated.job, rated.table, rated.survey),
        *row_remarks(rated.tally, ["invalid"]),
    ]
    return Section("How the portfolio was read", remarks)


def _totals(rated: Rated, stage: Stage) -> Section:
    request, tally, shift = rated.job.request, rated.tally, rated.tally.by_amendments
    currency, name = request.currency, request.asked.amount
    sentences = [f"{Path(rated.table.name).name}: {counted(tally.rows, 'row')}."]
    if name:
        sentences += _headline(name, tally.sums["amount"], shift, currency)
    if invalid := tally.counts["invalid"]:
        left_out = counted(invalid, "row")
        sentences.append(f"Left out as invalid, for the causes given below: {left_out}.")
    own = "; ".join(amendment.title for amendment in request.amendments)
    earlier = tally.editions.total() - tally.editions[own]
    if stage.is_dated and earlier:
        sentences.append(
            f"Dated before the edition, and so not under it: {counted(earlier, 'row')}."
        )
    has_hint = stage.is_dated and (earlier or invalid)
    hint = "To try its figures on every case, dated or not, pass --ignore-dates." * bool(has_hint)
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
    table = [row[:width] for row in rows]
    return Section("Portfolio", sentences, columns, table, (1, 2), is_compact=True, hint=hint)


def _headline(name: str, total: Decimal, shift: Shift, currency: str) -> Iterator[str]:
    """A case that is priced only one way has no change of price, and must not swell the share."""
    after = ARITHMETIC.subtract(total, shift.priced.total)
    before = ARITHMETIC.subtract(after, shift.net)
    if both := shift.higher.count + shift.lower.count + shift.same:
        yield (
            f"{name} of the {counted(both, 'case')} priced both ways: {money(before, currency)} "
            f"before and {money(after, currency)} after, "
            f"a difference of {moved(before, after, currency)}."
        )
    else:
        yield "No case is priced both ways, so there is no change of price to tell."
    if shift.priced.count or shift.refused.count:
        whole = money(ARITHMETIC.add(before, shift.refused.total), currency)
        yield (
            f"With the cases that are priced only one way, the whole comes to {whole} before and "
            f"{money(total, currency)} after."
        )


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
    more = [f"{len(rows)} of {number(group.count)} are shown."] * (group.count > len(rows))
    columns = ["Case", *["Amount"] * has_amount, *filter(None, [cause])]
    hint = "batch --amend writes them all." * bool(more)
    yield Section(title, more, columns, rows, [1] * has_amount, hint=hint)
