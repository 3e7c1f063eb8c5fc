"""Template filters. All text from feature files passes through one, and stays text."""

import re
from collections.abc import Iterator

from markupsafe import Markup, escape

from tariffbook.scenarios.parsing.lint import PLACEHOLDER

_LEAD = re.compile(r"^(Doubt|Adopted|Alternative|Why): ")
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


def prose(text: str) -> Markup:
    """A description: paragraphs, and lists whose items start with "- "."""
    return Markup("").join(part for block in re.split(r"\n\s*\n", text) for part in _block(block))


def _block(block: str) -> Iterator[Markup]:
    paragraph, *items = (" ".join(part.split()) for part in re.split(r"(?m)^\s*- ", block))
    if lead := _LEAD.match(paragraph):
        rest = figures_whole(paragraph[lead.end() :])
        yield Markup("<p><strong>{}:</strong> {}</p>").format(lead[1], rest)
    elif paragraph:
        yield Markup("<p>{}</p>").format(figures_whole(paragraph))
    if items:
        rows = Markup("").join(Markup("<li>{}</li>").format(figures_whole(item)) for item in items)
        yield Markup("<ul>{}</ul>").format(rows)


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"
