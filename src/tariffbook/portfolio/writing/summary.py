"""What a run tells on standard error: how the file was read, and what came of it."""

from collections.abc import Iterable, Iterator

from tariffbook.core.display import as_rounded, counted, money, number
from tariffbook.core.money import ARITHMETIC
from tariffbook.portfolio.rating.job import Job
from tariffbook.portfolio.rating.rater import AS_PRINTED
from tariffbook.portfolio.rating.shift import Shift
from tariffbook.portfolio.rating.tally import Tally
from tariffbook.portfolio.reading.header import Table
from tariffbook.portfolio.reading.headings import dotted, field_at, squashed
from tariffbook.portfolio.reading.survey import Survey
from tariffbook.portfolio.table import column_letter

_MOST_NAMES = 50
_MOST_NOTES = 20
_LONGEST_LINE = 2_000


def summary(job: Job, table: Table, survey: Survey, tally: Tally) -> Iterator[str]:
    request, currency = job.request, job.request.currency
    lines = [*reading_remarks(job, table, survey), *row_remarks(tally), *_sums(job, tally)]
    if job.columns.charged is not None:
        lines += _audit(job.columns.headings[job.columns.charged].strip(), tally, currency)
    if request.readings:
        switches = ", ".join(f"{reading}={choice}" for reading, choice in request.readings.items())
        lines += [f"With {switches}, against the adopted readings:"]
        lines += _shift(tally.by_readings, job, "net cost")
    if request.amendments:
        lines += [
            f"Rated {_under(name)}: {counted(n, 'row')}" for name, n in tally.editions.items()
        ]
        lines += ["Against the tariff as printed:"]
        lines += _shift(tally.by_amendments, job, "net difference")
    return map(printable, lines)


def _under(edition: str) -> str:
    return edition if edition == AS_PRINTED else f"under {edition}"


def printable(line: str) -> str:
    """A cell must not be able to send commands to the terminal."""
    return "".join(c if c.isprintable() else repr(c)[1:-1] for c in line[:_LONGEST_LINE])


def _listed(title: str, names: Iterable[str]) -> Iterator[str]:
    if listed := list(names):
        more = len(listed) - _MOST_NAMES
        yield f"{title}: {', '.join(listed[:_MOST_NAMES])}{f' and {more} more' if more > 0 else ''}"


def reading_remarks(job: Job, table: Table, survey: Survey) -> Iterator[str]:
    """How the file was read. With the rows that come out, this accounts for every line."""
    yield from table.remarks
    header = table.header
    own = len(header.rows) if header else 0
    if header and header.last_row > 1:
        rows = f"rows {header.first_row} to" if own > 1 else "row"
        yield f"The header is {rows} {header.last_row}"
    left = {
        "title": survey.titles,
        "empty row": survey.last_row - own - survey.titles - survey.rows,
    }
    yield from _listed("Not copied", (counted(n, noun) for noun, n in left.items() if n))
    yield from _columns(job, table)


def _columns(job: Job, table: Table) -> Iterator[str]:
    columns, case = job.columns, job.request.asked.case
    headings = [heading.strip() for heading in columns.headings]
    yield from _listed(
        "Read by their labels",
        (
            f"{headings[index]} as {dotted(place)}"
            for index, place in columns.places.items()
            if not squashed(headings[index]).startswith(squashed(dotted(place)))
        ),
    )
    unread = sorted([*columns.passed, *(columns.beside_parts if table.header else ())])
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


def row_remarks(
    tally: Tally, statuses_told: Iterable[str] = ("invalid", "refused")
) -> Iterator[str]:
    counts = tally.counts
    for status in statuses_told:
        yield from tally.failures[status]
        if unshown := counts[status] - len(tally.failures[status]):
            yield f"… and {number(unshown)} more {status}: `batch` gives the message of each row"
    for cause, rows in tally.doubts.items():
        where = f"row {rows[0]}" if len(rows) == 1 else f"each of {counted(len(rows), 'row')}"
        listed = f": {', '.join(map(str, rows))}" if len(rows) > 1 else ""
        yield f"Rated, though it may be a total: {where} {cause}{listed}"
    for kind, count in list(tally.notes.items())[:_MOST_NOTES]:
        alike = f" (and {number(count - 1)} more like it)" if count > 1 else ""
        yield f"Note on {tally.first_notes[kind]}{alike}"
    if len(tally.notes) > _MOST_NOTES:
        yield "… and other notes: `batch` gives the message of each row"
    statuses = [f"{number(counts[status])} {status}" for status in ("ok", "refused", "invalid")]
    noted = f"; {number(counts['noted'])} with a note" if counts["noted"] else ""
    yield f"{counted(tally.rows, 'row')}: {', '.join(statuses)}{noted}"


def _sums(job: Job, tally: Tally) -> Iterator[str]:
    counts, request, currency = tally.counts, job.request, job.request.currency
    if request.asked.amount and counts["ok"]:
        yield f"{request.asked.amount} in all: {as_rounded(tally.sums['amount'], currency)}"
    for name, figure in request.figures.items():
        yes, no = tally.answers[name, True], tally.answers[name, False]
        if yes or no:
            yield f"{figure.label}: {number(yes)} yes, {number(no)} no"


def _share(tally: Tally, name: str, currency: str) -> str:
    return f"{counted(tally.counts[name], 'row')}, {money(tally.sums[name], currency)}"


def _audit(heading: str, tally: Tally, currency: str) -> Iterator[str]:
    counts = tally.counts
    yield f"Audit of {heading}:"
    yield f"  as the tariff says: {counted(counts['right'], 'row')}"
    yield f"  overcharged: {_share(tally, 'over', currency)}"
    yield f"  undercharged: {_share(tally, 'under', currency)}"
    net = ARITHMETIC.subtract(tally.sums["over"], tally.sums["under"])
    yield f"  net difference: {money(net, currency, is_signed=True)}"
    for switch, count in tally.explained.most_common():
        yield f"  explained by --reading {switch}: {counted(count, 'row')}"
    if counts["unexplained"]:
        yield f"  explained by no single reading: {counted(counts['unexplained'], 'row')}"
    if counts["unpriced"]:
        yield f"  charged, though the tariff refuses them: {_share(tally, 'unpriced', currency)}"
    if counts["uncharged"]:
        yield f"  not audited, as the cell is empty: {counted(counts['uncharged'], 'row')}"
    if counts["invalid"]:
        yield f"  not audited, as invalid: {counted(counts['invalid'], 'row')}"


def _shift(shift: Shift, job: Job, net: str) -> Iterator[str]:
    currency = job.request.currency
    if job.request.asked.amount:
        for name, group in (("higher", shift.higher), ("lower", shift.lower)):
            yield f"  {name}: {counted(group.count, 'row')}, {money(group.total, currency)}"
        yield f"  {net}: {money(shift.net, currency, is_signed=True)}"
    else:
        yield f"  changed: {counted(shift.changed.count, 'row')}"
    for name, group in (("newly refused", shift.refused), ("newly priced", shift.priced)):
        if group.count:
            amount = f", {money(group.total, currency)}" if job.request.asked.amount else ""
            yield f"  {name}: {counted(group.count, 'row')}{amount}"
