"""From a file as people save it to a Gherkin document, or to a problem that says how to mend it."""

import re
import unicodedata
from pathlib import Path
from typing import Any

from gherkin import Parser
from gherkin.dialect import Dialect
from gherkin.errors import CompositeParserException, ParserError
from gherkin.token_matcher import TokenMatcher

from tariffbook.core.display import number
from tariffbook.files.errors import FileProblem
from tariffbook.scenarios.as_typed import straightened
from tariffbook.scenarios.parsing.hidden_steps import LANGUAGES, unreadable_mend

MOST_BYTES = 2_000_000
MOST_LINES = 20_000
MOST_LINE_LENGTH = 5_000
TABS = "The cells of this row are separated by tabs, as a spreadsheet pastes them."
_AS_TYPED = str.maketrans(
    dict.fromkeys("\u00a0\u2007\u2009\u202f\u2002\u2003", " ")
    | dict.fromkeys("\f\v\x85\u2028\u2029", "\n")
    | dict.fromkeys("\u200b\u200e\u200f\u2060\u00ad\ufeff", "")
    | dict.fromkeys("\u2010\u2011", "-")
)


def parse_document(as_saved: str, path: Path) -> tuple[Any, list[str]]:
    """The parsed Feature and the file's lines, which keep their tabs. Raises FileProblem."""
    text = straightened(unicodedata.normalize("NFC", as_saved)).translate(_AS_TYPED)
    lines = text.split("\n")
    text = text.replace("\t", " ")
    if len(lines) > MOST_LINES:
        raise FileProblem(path, f"is too long: the limit is {number(MOST_LINES)} lines. Split it.")
    for place, line in enumerate(lines, start=1):
        if len(line) > MOST_LINE_LENGTH:
            limit = number(MOST_LINE_LENGTH)
            raise FileProblem(
                path, f"The line is too long: the limit is {limit} characters.", place
            )
    language = _language_of(text)
    try:
        document: Any = Parser().parse(text, TokenMatcher(language))
    except ParserError as error:
        first: Any = error.errors[0] if isinstance(error, CompositeParserException) else error
        place = min(first.location["line"], len(lines))
        raise FileProblem(path, _explain(str(first), lines[place - 1], language), place) from None
    if not document.get("feature"):
        raise FileProblem(path, "The file has no scenario. Start it with 'Feature:' and add one.")
    return document["feature"], lines


def _language_of(text: str) -> str:
    """The `# language:` line is easily forgotten, so the Feature keyword settles it too."""
    titles = re.findall(r"(?m)^ *([^\s#@:][^:\n]*):", text)[:1]
    declared = re.findall(r"\A\s*# *language *: *([\w-]+)", text)
    for language in (*declared, *LANGUAGES):
        dialect = Dialect.for_name(language)
        if dialect and (language in declared or set(titles) & set(dialect.feature_keywords)):
            return language
    return "en"


def pasted_cells(line: str) -> list[str]:
    """The cells of a row that was pasted from a spreadsheet. Any other line has none."""
    cells = [cell.strip() for cell in re.split(r"[\t|]", line.strip().strip("|").strip())]
    return cells if re.search(r"[^\s|] *\t\s*[^\s|]", line) else []


def tabs_mend(line: str) -> str:
    return f"{TABS} Put | around each cell of each row: | {' | '.join(pasted_cells(line))[:80]} |"


def _explain(error: str, line: str, language: str) -> str:
    if "inconsistent cell count" in error:
        if pasted_cells(line):
            return tabs_mend(line)
        return "This row has more or fewer cells than the first. Check its | signs, the last too."
    if "Language not supported" in error:
        return "Gherkin has no such language. Use a code such as en, pl or ru."
    if "tag may not contain whitespace" in error:
        return "A tag cannot hold a space. Start each tag with @, and keep tags on their own line."
    if "unexpected end of file" in error:
        return "The file ends too early. Finish or remove what was begun last."
    mend = unreadable_mend(line.replace("\t", " "), language)
    if pasted_cells(line) and not mend and "#FeatureLine" not in error:
        return tabs_mend(line)
    if "#FeatureLine" in error and "'Feature:'" not in (mend or ""):
        mend = "Start the file with a line such as 'Feature: My scenarios'."
    return f"Gherkin cannot read {line.strip()[:80]!r} here. " + (
        mend or "Start it with a keyword that may stand here, or with # to make it a comment."
    )
