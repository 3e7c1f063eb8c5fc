"""Case files in JSON or TOML, and the line on which a field stands."""

import json
import re
import sys
from collections.abc import Iterable
from decimal import Decimal
from pathlib import Path
from typing import Any, NamedTuple

from tariffbook.core.inputs.unquoted import DOUBTFUL, Unquoted
from tariffbook.files.errors import FileProblem
from tariffbook.files.text import read_stream, read_text
from tariffbook.files.toml_text import parse_toml

MOST_BYTES = 5_000_000
MOST_NESTING = 20
_TOKEN = re.compile(r'"(?:[^"\\\n]|\\.)*+"?|#.*|[\[\]{},]')


class CaseFile(NamedTuple):
    name: str
    text: str
    case: dict[str, Any]

    def line_of(self, field: str) -> int | None:
        """The line of a path such as `vehicles[2].value`, or of as much of it as is there."""
        steps = re.findall(r"\[(\d+)\]|([^.\[\]]+)", field)
        return line_of(self.text, [name or int(index) for index, name in steps])


def line_of(text: str, path: Iterable[str | int]) -> int | None:
    """Parsers keep no places, so each key or item is looked for after the one before it."""
    text, place = re.sub(r"(?m)^[ \t]*#.*", "", text), 0
    keys: list[re.Match[str]] = []
    for step in path:
        if isinstance(step, int):
            tables = [key.end() for key in keys if key[1] == "]]"]
            place = tables[step] if step < len(tables) else _item_start(text, place, step)
            continue
        key = rf"""(?m)(?:^|[\[{{,.])[ \t]*["']?{re.escape(step)}["']?\s*(?=(]]|[]:=.]))"""
        if not (keys := list(re.compile(key).finditer(text, place))):
            break
        place = keys[0].end()
    return text.count("\n", 0, place) + 1 if place else None


def _item_start(text: str, start: int, index: int) -> int:
    depth = 0
    for token in _TOKEN.finditer(text, start):
        depth += _depth_change(token[0])
        index -= depth == 1 and token[0] == ","
        if depth == 1 and index == 0:
            return len(text) - len(text[token.end() :].lstrip())
    return start


def _depth_change(token: str) -> int:
    return (token in ("[", "{")) - (token in ("]", "}"))


def read_case_file(name: str) -> CaseFile:
    """Read a file, or standard input for `-`. The content tells JSON from TOML."""
    if name == "-":
        name = "standard input"
        text = read_stream(sys.stdin.buffer, name, MOST_BYTES)
    else:
        text = read_text(Path(name), MOST_BYTES)
    return case_file_of(name, text)


def case_file_of(name: str, text: str) -> CaseFile:
    is_json = name.lower().endswith(".json") or text.lstrip().startswith("{")
    try:
        case = parse_json(text) if is_json else _parse_toml(text, name)
    except json.JSONDecodeError as error:
        raise FileProblem(name, f"is not valid JSON: {error.msg}", error.lineno) from None
    except ValueError as error:
        raise FileProblem(name, str(error)) from None
    if not isinstance(case, dict):
        raise FileProblem(name, "must hold one case, as named fields. For many, use `batch`.")
    return CaseFile(name, text, case)


def parse_json(text: str) -> Any:
    """JSON with exact numbers and no repeated names. Raises ValueError."""
    _limit_nesting(text)
    return _JSON.decode(text)


def _parse_toml(text: str, name: str) -> dict[str, Any]:
    _limit_nesting(text)
    if re.search(rf"(?m)^[\s\[]*+(?:[\w\"' -]++\.){{{MOST_NESTING}}}", text):
        raise ValueError(f"is nested too deeply: the limit is {MOST_NESTING} levels")
    return parse_toml(text, name, _as_typed)


def _as_typed(digits: str) -> Decimal:
    return Unquoted(digits) if DOUBTFUL.fullmatch(digits) else _exact(digits)


def _limit_nesting(text: str) -> None:
    if text.count("[") + text.count("{") <= MOST_NESTING:
        return
    depth = 0
    for token in _TOKEN.finditer(text):
        depth += _depth_change(token[0])
        if depth > MOST_NESTING:
            raise ValueError(f"is nested too deeply: the limit is {MOST_NESTING} levels")


def _exact(digits: str) -> Decimal:
    try:
        return Decimal(digits)
    except ArithmeticError:
        raise ValueError(f"holds a number of absurd size: {digits[:40]}") from None


def _named_once(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    record = dict(pairs)
    if len(record) < len(pairs):
        seen: set[str] = set()
        for name, _ in pairs:
            if name in seen:
                raise ValueError(f"names the field {name[:100]!r} twice. Keep one.")
            seen.add(name)
    return record


_JSON = json.JSONDecoder(
    parse_float=_exact,
    parse_int=lambda digits: int(digits) if len(digits) < 19 else _exact(digits),
    parse_constant=_exact,
    object_pairs_hook=_named_once,
)
