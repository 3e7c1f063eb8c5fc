"""What a run tells on standard error."""

from collections.abc import Iterable, Iterator

from tariffbook.core.display import as_rounded, number
from tariffbook.core.money import ARITHMETIC
from tariffbook.portfolio.rating.job import Job
from tariffbook.portfolio.rating.tally import Tally
from tariffbook.portfolio.reading.headings import dotted, field_at, squashed
from tariffbook.portfolio.table import Table, column_letter
from tariffbook.tariffs import load_tariff

_MOST_NAMES = 50
_LONGEST_LINE = 2_000


def summary(job: Job, table: Table, tally: Tally) -> Iterator[str]:
    currency = load_tariff(job.request.tariff).currency
    lines = [*table.remarks, *_columns(job, table), *_rows(job, tally, currency)]
    if job.columns.charged is not None:
        lines += _audit(job.columns.headings[job.columns.charged].strip(), tally, currency)
    if job.request.readings:
        lines += _readings(job, tally, currency)
    for line in lines:
        # A cell must not be able to send commands to the terminal.
        yield "".join(c if c.isprintable() else repr(c)[1:-1] for c in line[:_LONGEST_LINE])


def _counted(count: int) -> str:
    return f"{number(count)} row{'' if count == 1 else 's'}"


def _listed(title: str, names: Iterable[str]) -> Iterator[str]:
    if listed := list(names):
        more = len(listed) - _MOST_NAMES
        yield f"{title}: {', '.join(listed[:_MOST_NAMES])}{f' and {more} more' if more > 0 else ''}"


def _columns(job: Job, table: Table) -> Iterator[str]:
    columns, case = job.columns, job.request.asked.case
    headings = [heading.strip() for heading in columns.headings]
    if (table.header_row or 1) > 1:
        yield f"The header is row {table.header_row}; what stands above it is not copied"
    yield from _listed(
        "Read by their labels",
        (
            f"{headings[index]} as {dotted(place)}"
            for index, place in columns.places.items()
            if not squashed(headings[index]).startswith(squashed(dotted(place)))
        ),
    )
    split = {place[:end] for place in columns.places.values() for end in range(1, len(place))}
    beside_parts = [i for i, place in columns.places.items() if place in split and table.header_row]
    unread = sorted([*columns.passed, *beside_parts])
    yield from _listed(
        "Passed through, not read", (headings[i] or f"column {column_letter(i)}" for i in unread)
    )
    given = {field_at(case, place[:1]).name for place in columns.places.values()}
    yield from _listed(
        "No column, so left out", (c.name for c in case.children if c.name not in given)
    )
    renamed = zip(job.added, job.added_headings, strict=True)
    yield from _listed(
        "Added under other names, as the usual ones are taken",
        (f"{usual} as {heading}" for usual, heading in renamed if usual != heading),
    )


def _rows(job: Job, tally: Tally, currency: str) -> Iterator[str]:
    counts, request = tally.counts, job.request
    yield from tally.failures
    if unshown := counts["refused"] + counts["invalid"] - len(tally.failures):
        yield f"… and {number(unshown)} more: see the message of each row"
    statuses = (f"{number(counts[status])} {status}" for status in ("ok", "refused", "invalid"))
    yield f"{_counted(tally.rows)}: {', '.join(statuses)}"
    if request.asked.amount and counts["ok"]:
        yield f"{request.asked.amount} in all: {as_rounded(tally.sums['amount'], currency)}"
    for name, figure in request.figures.items():
        yes, no = tally.answers[name, True], tally.answers[name, False]
        if yes or no:
            yield f"{figure.label}: {number(yes)} yes, {number(no)} no"


def _share(tally: Tally, name: str, currency: str) -> str:
    return f"{_counted(tally.counts[name])}, {number(tally.sums[name], 2)} {currency}"


def _net(tally: Tally, more: str, less: str, currency: str) -> str:
    net = ARITHMETIC.subtract(tally.sums[more], tally.sums[less])
    return f"{'+' if net > 0 else ''}{number(net, 2)} {currency}"


def _audit(heading: str, tally: Tally, currency: str) -> Iterator[str]:
    counts = tally.counts
    yield f"Audit of {heading}:"
    yield f"  as the tariff says: {_counted(counts['right'])}"
    yield f"  overcharged: {_share(tally, 'over', currency)}"
    yield f"  undercharged: {_share(tally, 'under', currency)}"
    yield f"  net difference: {_net(tally, 'over', 'under', currency)}"
    for switch, count in tally.explained.most_common():
        yield f"  explained by --reading {switch}: {_counted(count)}"
    if counts["unexplained"]:
        yield f"  explained by no single reading: {_counted(counts['unexplained'])}"
    if counts["unpriced"]:
        yield f"  charged, though the tariff refuses them: {_share(tally, 'unpriced', currency)}"
    if counts["uncharged"]:
        yield f"  not audited, as the cell is empty: {_counted(counts['uncharged'])}"
    if counts["invalid"]:
        yield f"  not audited, as invalid: {_counted(counts['invalid'])}"


def _readings(job: Job, tally: Tally, currency: str) -> Iterator[str]:
    switches = ", ".join(f"{reading}={choice}" for reading, choice in job.request.readings.items())
    yield f"With {switches}, against the adopted readings:"
    if job.request.asked.amount:
        yield f"  higher: {_share(tally, 'dearer', currency)}"
        yield f"  lower: {_share(tally, 'cheaper', currency)}"
        yield f"  net cost: {_net(tally, 'dearer', 'cheaper', currency)}"
    else:
        yield f"  changed: {_counted(tally.counts['changed'])}"
    if one_way := tally.counts["priced one way"]:
        yield f"  refused under only one of the two: {_counted(one_way)}"
