"""A passage of an original as HTML: its tables as tables, without the marks that a scan leaves."""

import re
from itertools import groupby

from markupsafe import Markup, escape

from tariffbook.core.display import counted
from tariffbook.evidence.originals.languages import Language, language_of
from tariffbook.evidence.originals.layout import cells_in
from tariffbook.evidence.originals.report import OriginalText
from tariffbook.evidence.originals.spotting import Figure, Pool, printed_in, stated_in
from tariffbook.site.views.markup import figures_whole, scrolling, tagged

_FIRST_LINES, _LAST_LINES = 100, 10
_MARK = Markup('<mark data-figure="{}">{}</mark>')
_GAP = Markup(
    '<p lang="en"><em>{} are not shown here: see lines {} to {} of the original.</em></p>'
)
_ISSUED = Markup("""<p lang="en"><em>It is the insurer's own file, and has no text.</em></p>""")
_ROW_NUMBER = re.compile(r"^\d\d?\t(?=[^\W\d])")
_CHECKBOX = re.compile(r"""<input\s+type=["']?checkbox["']?[^<>]*>""", re.IGNORECASE)
_LEFTOVER = re.compile(
    r"""</?[a-z]\w*(?:\s+[\w-]+=(?:"[^"]*"|'[^']*'))*\s*/?>|^\s*#+\s|\\(?=[*#_])"""
)
_MINUS = re.compile(r"[-−–] ?[£$€]?$")
_BOLD = re.compile(r"(?<![\\*])\*\*(?=\S)(.+?)(?<=[^\s\\])\*\*")


def readable(line: str) -> str:
    """Still text, to be escaped. Stars that come in no pair refer to a footnote, and stay."""
    line = _BOLD.sub(r"\1", _CHECKBOX.sub("☐", line))
    return _LEFTOVER.sub(lambda found: " " * found[0].startswith("<br"), line)


class Comparison:
    """A clause beside its original. Figures that stand on both sides are marked on both."""

    def __init__(self, original: OriginalText, language: Language, stated: list[Figure]) -> None:
        self._language, self._english = language, language_of("en", language.currencies)
        self._is_issued = not original.lines and original.state == "unchanged"
        numbers = list(original.lines)
        self._unshown = numbers[_FIRST_LINES:-_LAST_LINES] if numbers[2 * _FIRST_LINES :] else []
        shown = [*numbers[:_FIRST_LINES], *numbers[-_LAST_LINES:]] if self._unshown else numbers
        self._lines = _in_cells({number: original.lines[number] for number in shown})
        cells = (cell for line in self._lines for cell in _ROW_NUMBER.sub("", line).split("\t"))
        printed = (figure for cell in cells for figure in printed_in(cell, self._language))
        pool = Pool(figure for figure in printed if not figure.is_weak)
        # By value and unit, the stated figure that each is marked as.
        self._stated: dict[object, Figure] = {}
        self._found: dict[object, Figure] = {}
        for own in (figure for figure in stated if not figure.is_weak):
            if (own.value, own.unit) not in self._stated and (places := pool.places(own)):
                self._stated[own.value, own.unit] = own
                for figure in (pool.figures[place] for place in places):
                    before = self._found.setdefault((figure.value, figure.unit), own)
                    if before.value != figure.value == own.value:
                        self._found[figure.value, figure.unit] = own

    def restated(self, text: str) -> Markup:
        return _marked(text, stated_in(text, self._english), self._stated)

    def _printed(self, text: str) -> Markup:
        return _marked(text, printed_in(text, self._language), self._found)

    def _cells(self, line: str) -> Markup:
        number = _ROW_NUMBER.match(line)
        first, *others = line.split("\t")
        return tagged(
            "td", (escape if number else self._printed)(first), *map(self._printed, others)
        )

    def passage(self) -> Markup:
        """Of a long one, only its start and its end."""
        if self._is_issued:
            return _ISSUED
        if not self._unshown:
            return self._shown(self._lines)
        count, first, last = len(self._unshown), self._unshown[0], self._unshown[-1]
        gap = _GAP.format(counted(count, "line"), first, last)
        return (
            self._shown(self._lines[:_FIRST_LINES]) + gap + self._shown(self._lines[_FIRST_LINES:])
        )

    def _shown(self, lines: list[str]) -> Markup:
        parts = []
        for is_table, run in groupby(lines, lambda line: "\t" in line):
            if is_table:
                parts.append(scrolling("", tagged("tr", *map(self._cells, run))))
            else:
                parts.append(tagged("p", *map(self._printed, run)))
        return Markup("").join(parts)


def _in_cells(lines: dict[int, str]) -> list[str]:
    """With tabs between cells. A gap in a line that stands alone is only a gap."""
    cells = cells_in(lines)
    rows = {number for number, own in cells.items() if len(own) > 1}
    return [
        readable("\t".join(cells[n]) if n in rows and rows & {n - 1, n + 1} else line)
        for n, line in lines.items()
    ]


def _marked(text: str, figures: list[Figure], matches: dict[object, Figure]) -> Markup:
    """Marks of one stated figure have the same key on both sides."""
    parts, done = [], 0
    for figure in figures:
        if not figure.is_weak and (stated := matches.get((figure.value, figure.unit))):
            start, end = figure.span
            if figure.text.startswith("-") and (minus := _MINUS.search(text, done, start)):
                start = minus.start()
            key = f"{stated.value}{stated.unit}"
            parts += [figures_whole(text[done:start]), _MARK.format(key, text[start:end])]
            done = end
    return Markup("").join([*parts, figures_whole(text[done:])])
