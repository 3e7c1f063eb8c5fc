"""Each mark's word and meaning. The pages, their keys and the reviewer's guide follow from here."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from typing import Literal, NamedTuple

from markupsafe import Markup

PLACE_OF_KEY = "<!-- marks -->"
_SIGNS = {"good": "✓", "bad": "✕", "doubt": "!"}


class Mark(NamedTuple):
    word: str
    tone: Literal["good", "bad", "doubt", "plain"]
    meaning: str
    also_for: tuple[str, ...] = ()
    """Finer states, between which a reviewer need not choose."""

    @property
    def name(self) -> str:
        return self.word.replace(" ", "-")


MARKS = (
    Mark(
        "passed",
        "good",
        "This build ran the check, and it held. For a clause or example, the calculator agrees "
        "with the restatement. That does not show that the restatement agrees with the original.",
    ),
    Mark(
        "failed",
        "bad",
        "A result or figure is wrong, evidence is missing, or a sign-off is in the way. "
        "The clause or the Assurance page gives the cause.",
        ("undefined", "gap", "differs"),
    ),
    Mark(
        "not checked",
        "doubt",
        "This build has no result for it, so it may be right or wrong.",
        ("skipped", "not run", "never verified"),
    ),
    Mark("informative", "plain", "It decides nothing, so there is nothing to run. It says why."),
    Mark(
        "finding",
        "doubt",
        "The tariff itself has a defect or misprint here. "
        "An example with this mark gave the expected result, and shows it.",
    ),
    Mark(
        "verified",
        "good",
        "This build found the clause's figures in the original, but for any that the clause "
        "lists as derived or not compared. Words are not compared.",
    ),
    Mark(
        "as recorded",
        "plain",
        "The figures are unchanged since they were recorded. This build did not find them all "
        "in an original: it had none, or a table is declared to be the insurer's own file.",
    ),
    Mark(
        "tested",
        "good",
        "If the calculator's figure were one more or one less in its last digit, "
        "an example would fail.",
    ),
    Mark(
        "sampled",
        "plain",
        "Examples show that a table in a file is read rightly. They do not go through its rows, "
        "so they may miss a wrong cell.",
    ),
    Mark(
        "excused",
        "doubt",
        "Some change to it would fail no example, and the project holds that no case could "
        "show that change. The reason is given.",
    ),
    Mark("approved", "good", "Someone approved it as it is now, and no objection is open."),
    Mark(
        "objected",
        "bad",
        "An objection is open, whoever else approved. "
        "It stays open until its author approves or withdraws it.",
    ),
    Mark(
        "changed since approval",
        "doubt",
        "It was approved, but its text, figures, examples, readings or original have changed "
        "since. The approval no longer counts.",
    ),
    Mark("unreviewed", "plain", "Nobody's approval or objection stands. There may be comments."),
    Mark(
        "amended",
        "plain",
        "An amendment sets other figures than the printed ones. "
        "No amended figure is verified, tested or approved.",
    ),
)
_BY_STATE = {state: mark for mark in MARKS for state in (mark.word, *mark.also_for)}


def word_for(state: str) -> str:
    return _BY_STATE[state].word


def merged(counts: Mapping[str, int]) -> Counter[str]:
    """Counts of states, as counts of words."""
    return Counter(map(word_for, Counter(counts).elements()))


def shown(state: str, count: int | None = None) -> Markup:
    mark = _BY_STATE[state]
    sign = _SIGNS.get(mark.tone)
    return Markup('<span class="tb-status tb-{} tb-{}">{}{}{}</span>').format(
        mark.name,
        mark.tone,
        Markup('<span aria-hidden="true">{}</span> ').format(sign) if sign else "",
        f"{count} " if count else "",
        mark.word,
    )


def key(marks: Iterable[Mark] = MARKS) -> Markup:
    """The page's script shows a mark's meaning from here."""
    row = Markup('<dt>{}</dt><dd id="tb-means-{}">{}</dd>')
    rows = Markup("").join(row.format(shown(m.word), m.name, m.meaning) for m in marks)
    return Markup('<dl class="tb-links tb-meanings">{}</dl>').format(rows)


def with_key(page: str) -> str:
    """With the meanings of the marks that it uses: at its foot, unless it has a place for them."""
    names = set(re.findall(r'<span class="tb-status tb-([\w-]+)', page))
    if not (used := [mark for mark in MARKS if mark.name in names]):
        return page
    title = "<p><strong>Marks on this page</strong></p>"
    section = f'<section class="tb-key" data-search-exclude>{title}{key(used)}</section>'
    before, _, after = page.partition(PLACE_OF_KEY)
    return f"{before}\n\n{section}\n{after}"
