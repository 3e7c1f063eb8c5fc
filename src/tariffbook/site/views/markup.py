"""Template filters. All text from feature files passes through one, and stays text."""

import re
from collections.abc import Callable, Iterable, Iterator
from difflib import SequenceMatcher
from itertools import groupby

from markupsafe import Markup, escape

from tariffbook.evidence.originals.restatement import cells_of
from tariffbook.scenarios.parsing.lint import PLACEHOLDER

Inline = Callable[[str], Markup]
"""Escapes a run of text, and marks it up."""
_LEAD = re.compile(r"^(Doubt|Adopted|Alternative|Why): (?:(?P<choice>[a-z][a-z-]*)\. )?")
_FIGURE = re.compile(r"\d{1,3}(?: \d{3})+(?:\.\d+)?(?: [A-Z]{3}\b)?|\d{4}-\d\d-\d\d|§ \d+")


def markdown_text(text: object) -> Markup:
    """Text for a place where Markdown is read, such as a heading."""
    spaced = _FIGURE.sub(lambda found: found[0].replace(" ", "\u00a0"), " ".join(str(text).split()))
    return Markup(re.sub(r"[\\`*_{}\[\]<>&#|]", lambda found: f"&#{ord(found[0])};", spaced))


def figures_whole(text: object) -> Markup:
    """Keep `1 500 000` on one line."""
    return Markup(_FIGURE.sub(r'<span class="tb-figure">\g<0></span>', str(escape(text))))


def lines_kept(text: object) -> Markup:
    """Line breaks as entities, so that Markdown finds no fence or block in the lines."""
    return Markup(str(escape(text)).replace("\n", "&#10;"))


def step_text(text: str) -> Markup:
    parts = enumerate(PLACEHOLDER.split(text))
    placeholder = Markup("<var>&lt;{}&gt;</var>")
    return Markup("").join(
        placeholder.format(p) if odd % 2 else figures_whole(p) for odd, p in parts
    )


def prose(text: str, inline: Inline = figures_whole) -> Markup:
    """A description: paragraphs, tables of `| cells |`, and lists whose items start with "- "."""
    parts: list[Markup] = []
    for is_row, lines in groupby(text.splitlines(), lambda line: line.lstrip().startswith("|")):
        if is_row:
            parts.append(_table([cells_of(line) for line in lines], inline))
        else:
            blocks = re.split(r"\n\s*\n", "\n".join(lines))
            parts += (part for block in blocks for part in _block(block, inline))
    return Markup("").join(parts)


def _table(rows: list[list[str]], inline: Inline) -> Markup:
    head = tagged("tr", tagged("th", *map(inline, rows[0])))
    body = tagged("tr", *(tagged("td", *map(inline, row)) for row in rows[1:]))
    return scrolling("tb-rates", tagged("thead", head) + tagged("tbody", body))


def tagged(name: str, *contents: Markup) -> Markup:
    """Each content in an element of its own."""
    return Markup("").join(Markup("<{0}>{1}</{0}>").format(name, inner) for inner in contents)


def scrolling(kind: str, rows: Markup) -> Markup:
    table = Markup('<div class="tb-scroll"><table class="tb-table {}">{}</table></div>')
    return table.format(kind, rows)


def _block(block: str, inline: Inline) -> Iterator[Markup]:
    paragraph, *items = (" ".join(part.split()) for part in re.split(r"(?m)^\s*- ", block))
    if lead := _LEAD.match(paragraph):
        rest = inline(paragraph[lead.end() :])
        if lead["choice"]:
            rest += Markup(' <span class="tb-aside">(<code>{}</code>)</span>').format(
                lead["choice"]
            )
        yield Markup("<p><strong>{}:</strong> {}</p>").format(lead[1], rest)
    elif paragraph:
        yield tagged("p", inline(paragraph))
    if items:
        yield tagged("ul", tagged("li", *map(inline, items)))


def changes_marked(lines: Iterable[tuple[str, str]]) -> Iterator[tuple[str, Markup]]:
    """The signed lines of a difference. Where one replaces another, the changed words are bold."""
    for _, run in groupby(lines, lambda line: line[0] in ("-", "+")):
        signed = list(run)
        old, new = ([text for sign, text in signed if sign == side] for side in "-+")
        if old and len(old) == len(new):
            yield from (("-", _bold_unless_in(*pair)) for pair in zip(old, new, strict=True))
            yield from (("+", _bold_unless_in(*pair)) for pair in zip(new, old, strict=True))
        else:
            yield from ((sign, lines_kept(text)) for sign, text in signed)


def _bold_unless_in(text: str, other: str) -> Markup:
    words = text.split(" ")
    runs = SequenceMatcher(None, words, other.split(" "), autojunk=False).get_opcodes()
    parts = ((kind, lines_kept(" ".join(words[i:j]))) for kind, i, j, _, _ in runs if i < j)
    return Markup(" ").join(part if kind == "equal" else tagged("b", part) for kind, part in parts)
