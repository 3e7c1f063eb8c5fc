"""Step definitions as data, so that they can be matched, listed and written back as Gherkin.

In a phrase, `{path}` stands for the value of an input or figure, and `(s)` for optional letters.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

StepKind = Literal["given", "when", "then"]
Table = tuple[tuple[str, ...], ...]
SLOT = re.compile(r"\{([\w.]+)\}")
_MOST_PADDING = 60
OPTIONAL = re.compile(r"\((\w+)\)")


@dataclass(frozen=True, eq=False)
class Phrase:
    kind: StepKind
    text: str
    fixed: Mapping[str, object] = field(default_factory=dict)
    """Values that the words themselves state."""
    table: str | None = None
    """The input or figure that the step's data table holds."""
    is_whole: bool = True
    """Whether a Then's table lists every row, in order, or only some."""
    calculations: tuple[str, ...] = ()
    within: str = ""
    is_from_label: bool = False
    """Whether it was made for want of a written one."""

    @cached_property
    def slots(self) -> tuple[str, ...]:
        return tuple(SLOT.findall(self.text))

    @cached_property
    def paths(self) -> tuple[str, ...]:
        """Every input or figure that the phrase speaks of."""
        return (*self.slots, *self.fixed, *filter(None, [self.table]))

    @cached_property
    def words(self) -> str:
        """The phrase without its values."""
        return " ".join(OPTIONAL.sub(r"\1", SLOT.sub("", self.text)).split())

    @cached_property
    def pattern(self) -> re.Pattern[str]:
        source = re.escape(" " + self.text.removesuffix(":"))
        source = re.sub(r"\\\((\w+)\\\)", r"(?:\1)?", source)
        # An empty cell takes the space before its value away with it.
        source = re.sub(r"\\ \\\{.*?\\\}", "(?: (.*?))?", source)
        source = re.sub(r"\\\{.*?\\\}", "(.*?)", source)
        return re.compile(source + (":?" if self.table else ""), re.IGNORECASE)

    @cached_property
    def longest_word(self) -> str:
        """Rules out most steps at less cost than the pattern."""
        plain = OPTIONAL.sub(" ", SLOT.sub(" ", self.text)).lower()
        return str(max(re.findall("[a-z]+", plain), key=len, default=""))

    def match(self, text: str) -> dict[str, str] | None:
        if self.longest_word not in text.lower():
            return None
        found = self.pattern.fullmatch(" " + text)
        return dict(zip(self.slots, found.groups(""), strict=True)) if found else None

    @property
    def form(self) -> str:
        """As an analyst reads it, with an ellipsis for each value."""
        return f"{self.kind.title()} {SLOT.sub('…', self.text)}"

    def __str__(self) -> str:
        return f"{self.kind.title()} {self.text}"


def given(
    text: str, fixed: Mapping[str, object] | None = None, *, table: str | None = None
) -> Phrase:
    """States inputs. A list's table has a heading row; a record's has a label and a value a row."""
    return Phrase("given", text, fixed or {}, table)


def when(text: str, calculation: str, *, within: str = "") -> Phrase:
    """Runs a calculation. Inputs that it lacks are looked for in its record `within`."""
    return Phrase("when", text, calculations=(calculation,), within=within)


def then(
    text: str,
    fixed: Mapping[str, object] | None = None,
    *,
    of: str | tuple[str, ...] = (),
    table: str | None = None,
    is_whole: bool = True,
) -> Phrase:
    """Expects figures. A phrase for `{amount}` names the calculations that it is said `of`."""
    calculations = (of,) if isinstance(of, str) else of
    return Phrase("then", text, fixed or {}, table, is_whole, calculations)


def filled(phrase: Phrase, values: Mapping[str, str]) -> str:
    """Fill a phrase's slots, and settle its optional letters: "1 year", "an individual"."""
    text = phrase.text
    for slot, value in values.items():
        if value[:1].lower() in tuple("aeiou"):
            text = text.replace(f"a(n) {{{slot}}}", f"an {{{slot}}}")
        if value == "1":
            text = re.sub(rf"({re.escape(f'{{{slot}}}')}[^{{(]*)\(s\)", r"\1", text)
    text = OPTIONAL.sub(r"\1", text.replace("a(n) ", "a "))
    return SLOT.sub(lambda slot: values[slot[1]], text)


def table_lines(table: Table) -> Iterator[str]:
    """A data table as Gherkin."""
    rows = [[cell.replace("\\", "\\\\").replace("|", "\\|") for cell in row] for row in table]
    widths = [min(max(map(len, column)), _MOST_PADDING) for column in zip(*rows, strict=True)]
    for row in rows:
        yield f"  | {' | '.join(map(str.ljust, row, widths))} |"


def best_match(phrases: Iterable[Phrase], text: str) -> tuple[Phrase, dict[str, str]] | None:
    """Of the phrases that fit, the one with the most words of its own."""
    fits = [(phrase, values) for phrase in phrases if (values := phrase.match(text)) is not None]
    return max(fits, key=lambda fit: len(fit[0].words), default=None)


def skeleton(text: str) -> str:
    """A step's words without what look like its values."""
    return " ".join(re.sub(r'[\d.,%]+|"[^"]*"|<[^>]*>|\b[A-Z]{3}\b', " ", text).lower().split())


def nearest(phrases: Iterable[Phrase], text: str, count: int = 3) -> list[Phrase]:
    from difflib import SequenceMatcher  # Only for a slip, and slow to import.

    words = skeleton(text)
    return sorted(
        phrases, key=lambda phrase: -SequenceMatcher(None, words, phrase.words.lower()).ratio()
    )[:count]
