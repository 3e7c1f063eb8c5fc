"""A report as text for the terminal, and as a page that needs no other file."""

import re
import textwrap
from collections.abc import Iterator
from math import ceil

from tariffbook.cli.comparison.sections import Report, Section
from tariffbook.core.calculating.statement import WIDTH, aligned, unbreakable
from tariffbook.core.display import number
from tariffbook.portfolio.writing.summary import printable

_LONGEST_BAR = 50
_WIDEST_CELL = 32
# Where a remark on a portfolio ends by telling what to type: `; if letters look wrong, pass --x`.
_ADVICE = re.compile(r"[,.:;] (?:or|if|Remove)\b[^.:;]*? --[a-z].*|: `batch` .*")


def as_text(report: Report) -> Iterator[str]:
    yield from _wrapped(report.title)
    yield from _wrapped(report.about)
    for part in report.parts:
        if part.title:
            yield from ("", "", *_wrapped(part.title), "=" * min(len(part.title), WIDTH))
            yield from _wrapped(part.about)
        for section in part.sections:
            yield from ("", section.title)
            for sentence in (*section.sentences, section.hint):
                yield from _wrapped(sentence, "  ")
            yield from (f"  {line}" for line in (*_table(section), *_chart(section)))


def _readable(text: str) -> str:
    return unbreakable(printable(text))


def _wrapped(text: str, indent: str = "") -> list[str]:
    text = _readable(text)
    lines = textwrap.wrap(
        text, WIDTH, initial_indent=indent, subsequent_indent=indent, break_on_hyphens=False
    )
    return [line.replace("\u00a0", " ") for line in lines]


def _table(section: Section) -> Iterator[str]:
    rows = [[cell.split("\n") for cell in row] for row in section.rows]
    cells = [[printable("; ".join(lines)) for lines in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    is_narrow = sum(sorted(widths)[:-1]) + 2 * len(widths) <= WIDTH - _WIDEST_CELL
    if cells and is_narrow and all(len(row[0]) == 1 for row in rows):
        yield from aligned([section.columns, *cells], section.figures)
        return
    # Long cells read better one under another.
    for (first, *details), (_, *others) in zip((row[0] for row in rows), cells, strict=True):
        yield from _wrapped(first)
        yield from _wrapped("; ".join(details), "    ")
        for name, cell in zip(section.columns[1:], others, strict=True):
            yield from _wrapped(f"{name}: {cell}", "    ")


def _chart(section: Section) -> Iterator[str]:
    lengths = (ceil(section.share_of(bar) * _LONGEST_BAR) for bar in section.bars)
    rows = [[b.label, number(b.count), "#" * n] for b, n in zip(section.bars, lengths, strict=True)]
    return aligned(rows, right=(1,)) if rows else iter(())


def as_html(report: Report) -> str:
    from tariffbook.site.templating import render  # A report in text needs no Jinja.

    return render("comparison.html.j2", report=report, text=_readable, sentence=_for_a_reader)


def _for_a_reader(sentence: str) -> str:
    return _readable(_ADVICE.sub("", sentence))
