"""A passage of an original as HTML: its tables as tables, without the marks that a scan leaves."""

import re
from collections.abc import Callable
from itertools import groupby

from markupsafe import Markup, escape

from tariffbook.evidence.originals.languages import Language, language_of
from tariffbook.evidence.originals.report import OriginalText
from tariffbook.evidence.originals.spotting import Figure, printed_in, stated_in
from tariffbook.site.views.markup import figures_whole, scrolling, tagged

_MARK = Markup('<mark data-figure="{}">{}</mark>')
_ROW_NUMBER = re.compile(r"^\d\d?\t(?=[^\W\d])")
_CHECKBOX = re.compile(r"""<input\s+type=["']?checkbox["']?[^<>]*>""", re.IGNORECASE)
_LEFTOVER = re.compile(
    r"""</?[a-z]\w*(?:\s+[\w-]+=(?:"[^"]*"|'[^']*'))*\s*/?>|^\s*#+\s|\\(?=[*#_])"""
)
_BOLD = re.compile(r"(?<![\\*])\*\*(?=\S)(.+?)(?<=[^\s\\])\*\*")


def readable(line: str) -> str:
    """Still text, to be escaped. Stars that come in no pair refer to a footnote, and stay."""
    line = _BOLD.sub(r"\1", _CHECKBOX.sub("☐", line))
    return _LEFTOVER.sub(lambda found: " " * found[0].startswith("<br"), line)


class Comparison:
    """A clause beside its original. Figures that stand on both sides are marked on both."""

    def __init__(self, original: OriginalText, language: Language, stated: list[Figure]) -> None:
        self._language, self._english = language, language_of("en", language.currencies)
        self._lines = [readable(line) for line in original.lines.values()]
        cells = (cell for line in self._lines for cell in _ROW_NUMBER.sub("", line).split("\t"))
        printed = [figure for cell in cells for figure in printed_in(cell, self._language)]
        self._pairs = [
            (p, s)
            for p in printed
            for s in stated
            if not (p.is_weak or s.is_weak) and p.supports(s)
        ]

    def restated(self, text: str) -> Markup:
        def match(figure: Figure) -> Figure | None:
            return next((s for _, s in self._pairs if s.is_same(figure)), None)

        return _marked(text, stated_in(text, self._english), match)

    def _printed(self, text: str) -> Markup:
        def match(figure: Figure) -> Figure | None:
            found = (s for p, s in self._pairs if p.is_same(figure))
            return min(found, key=lambda stated: stated.value != figure.value, default=None)

        return _marked(text, printed_in(text, self._language), match)

    def _cells(self, line: str) -> Markup:
        number = _ROW_NUMBER.match(line)
        first, *others = line.split("\t")
        return tagged(
            "td", (escape if number else self._printed)(first), *map(self._printed, others)
        )

    def passage(self) -> Markup:
        """Lines whose cells are parted by tabs make a table."""
        parts = []
        for is_table, run in groupby(self._lines, lambda line: "\t" in line):
            if is_table:
                parts.append(scrolling("", tagged("tr", *map(self._cells, run))))
            else:
                parts.append(tagged("p", *map(self._printed, run)))
        return Markup("").join(parts)


def _marked(text: str, figures: list[Figure], match: Callable[[Figure], Figure | None]) -> Markup:
    """Marks of one stated figure have the same key on both sides."""
    parts, done = [], 0
    for figure in figures:
        if not figure.is_weak and (stated := match(figure)):
            start, end = figure.span
            key = f"{stated.value}{stated.unit}"
            parts += [figures_whole(text[done:start]), _MARK.format(key, text[start:end])]
            done = end
    return Markup("").join([*parts, figures_whole(text[done:])])
