"""Spotting lines that were meant as a step or a title.

Gherkin takes a line with a faulty keyword for description, and all the steps after it too. Real
prose may well start a line with "and" or "Rule", so the words after the keyword must decide.
"""

import re
import unicodedata
from collections.abc import Sequence
from difflib import get_close_matches
from functools import cache, lru_cache

from gherkin.dialect import Dialect

from tariffbook.core.phrases import Phrase, skeleton
from tariffbook.scenarios.model import Problem
from tariffbook.scenarios.steps import common
from tariffbook.scenarios.steps.matching import phrases_of, tariffs_at_hand

LANGUAGES = ("en", "pl", "ru")
TABLE_MEND = "A table belongs right under a step or under 'Examples:'."
_STEP_KINDS = ("given", "when", "then", "and", "but")
_LONGEST_KEYWORD = 3
_STEP_START = re.compile(r"(?i:given|when|then) |And ")


def _plain(text: str) -> str:
    letters = unicodedata.normalize("NFD", text.casefold().replace("ł", "l"))
    return " ".join(re.sub(r"[^\w\s]", "", letters).split())


@cache
def _keywords(languages: tuple[str, ...], *, of_steps: bool) -> dict[str, str]:
    """Keywords by their plain form: lower case, with no accents or punctuation."""
    return {
        _plain(word): word.strip()
        for dialect in filter(None, map(Dialect.for_name, languages))
        for kind, words in dialect.spec.items()
        if isinstance(words, list) and (kind in _STEP_KINDS) == of_steps
        for word in words
        if _plain(word)
    }


@lru_cache(maxsize=4096)
def _near(written: str, language: str, cutoff: float, *, of_steps: bool) -> str | None:
    keywords = _keywords((*LANGUAGES, language), of_steps=of_steps)
    matches = get_close_matches(_plain(written), keywords, n=1, cutoff=cutoff)
    return keywords[matches[0]] if matches else None


@cache
def _phrases(tariffs: tuple[str, ...]) -> list[Phrase]:
    own = (phrase for tariff_id in tariffs for phrase in phrases_of(tariff_id))
    return [*{phrase.text: phrase for phrase in (*common.PHRASES, *own)}.values()]


def _is_value(text: str) -> bool:
    words = re.findall(r"(?<!\S)[^\W\d]\S*", text)
    return len(words) <= (1 if re.search(r"\d", text) else 2)


def _is_phrase(text: str) -> bool:
    lowered, text = text.lower(), text.removesuffix(".")
    found = [
        phrase.match(text)
        for phrase in _phrases(tariffs_at_hand())
        if phrase.longest_word in lowered
    ]
    return any(values is not None and all(map(_is_value, values.values())) for values in found)


def _is_nearly_phrase(text: str) -> bool:
    words = (phrase.words.lower() for phrase in _phrases(tariffs_at_hand()))
    return bool(get_close_matches(skeleton(text), list(words), n=1, cutoff=0.85))


def _step_mend(line: str, language: str, *, is_strict: bool, continues: bool) -> str | None:
    """Under a Scenario (`is_strict`), any few words before a phrase are taken for a keyword."""
    words = line.lstrip("-*•– ").split()
    for count in range(min(_LONGEST_KEYWORD, len(words)) + 1):
        lead, rest = " ".join(words[:count]), " ".join(words[count:])
        keyword = _near(lead, language, 0.7, of_steps=True) if lead else None
        is_exact = _plain(lead) in _keywords(("en", language), of_steps=True)
        if not (keyword or is_strict or (line.startswith("*") and not lead)):
            continue
        is_likely = (
            keyword and is_strict and (_is_nearly_phrase(rest) or (is_exact and not continues))
        )
        if is_likely or _is_phrase(rest):
            if lead == keyword:
                return "A step belongs under 'Scenario:', in the file's language."
            return f"Start it with '{keyword or 'Given'}' and a space, spelt just so."
    return None


def _title_mend(line: str, language: str, *, needs_colon: bool) -> str | None:
    head, colon, _ = line.partition(":")
    if colon and len(head) < 30 and (title := _near(head, language, 0.8, of_steps=False)):
        if head != title:
            return f"Write '{title}:', with that spelling and those capitals."
        return f"'{title}:' cannot stand here, or is not in the file's language."
    is_lone = " " not in line and line[0].isupper() and not line.endswith(".")
    if needs_colon and not is_lone:
        return None
    leads = (" ".join(line.split()[:count]) for count in (2, 1))
    title = next(
        filter(None, (_near(lead, language, 0.85, of_steps=False) for lead in leads)), None
    )
    return f"Write '{title}:', with the colon." if title else None


def _line_mend(line: str, language: str, *, is_strict: bool, continues: bool) -> str | None:
    if line.startswith("|"):
        return TABLE_MEND
    if re.fullmatch(r"(clause|reading)\.\S+/\S+", line):
        return "A tag starts with @."
    return _title_mend(line, language, needs_colon=True) or _step_mend(
        line, language, is_strict=is_strict, continues=continues
    )


def unreadable_mend(line: str, language: str) -> str | None:
    """How to mend a line that the parser rejected."""
    line = line.strip() or "."
    return _line_mend(line, language, is_strict=True, continues=False) or _title_mend(
        line, language, needs_colon=False
    )


def description_slip(
    description: Sequence[str], language: str, *, is_strict: bool
) -> tuple[int, str] | None:
    """The index of the first line that is no prose, and how to mend it."""
    lines = [line.strip() for line in description]
    for index, line in enumerate(lines):
        # Steps in the analyst's own words give themselves away by coming in a row.
        is_in_row = all(_STEP_START.match(near) for near in [*lines, ""][index : index + 2])
        continues = index > 0 and not (is_in_row or lines[index - 1].endswith((".", ":")))
        if mend := _line_mend(
            line, language, is_strict=is_strict or is_in_row, continues=continues
        ):
            title = index and _title_mend(lines[index - 1], language, needs_colon=False)
            return (index - 1, title) if title else (index, mend)
    return None


def never_runs(file: str, place: int, line: str, mend: str) -> Problem:
    message = (
        f"{line[:80]!r} is read as description, so it never runs. {mend} "
        "If it is prose, reword it or start it with #."
    )
    return Problem(file, place, message)


def holds_step(title: str, language: str) -> bool:
    """Whether a step was typed on the line of a title."""
    keywords = "|".join(map(re.escape, _keywords(("en", language), of_steps=True).values()))
    return any(map(_is_phrase, re.split(rf"(?:^| )(?:{keywords}) ", title)[1:]))
