"""Telling a heading from a line of substance, so that `headings` cannot hide one."""

from tariffbook.evidence.originals.languages import Language
from tariffbook.evidence.originals.spotting import NUMBERING, plain, printed_in

_MOST_WORDS_IF_SET_APART = 20
_MOST_WORDS = 12
_MOST_WORDS_BEFORE_A_STOP = 6


def substance_in(line: str, language: Language) -> str | None:
    """Why the line cannot be a mere heading, if it cannot."""
    if figures := [figure for figure in printed_in(line, language) if not figure.is_weak]:
        return f"it has the figure {figures[0].text}"
    text = plain(line)
    rest = NUMBERING.sub("", text)
    words = len(rest.split())
    if line.startswith(("#", "**")) or rest.isupper() or "\t" in rest:
        return "it is too long" if words > _MOST_WORDS_IF_SET_APART else None
    if text.startswith(("-", "–", "•")) and words:
        return "it is an item of a list"
    has_stop = rest.endswith((".", ",", ";", ":"))
    if has_stop and (rest != text or words > _MOST_WORDS_BEFORE_A_STOP):
        return "it reads as a sentence"
    return "it is too long" if words > _MOST_WORDS else None
