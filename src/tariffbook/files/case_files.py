"""Case files in JSON or TOML, and the line on which a field stands."""

import json
import re
import sys
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any

from tariffbook.core.inputs.unquoted import DOUBTFUL, Unquoted
from tariffbook.files.errors import FileProblem
from tariffbook.files.text import read_stream, read_text
from tariffbook.files.toml_text import parse_toml

MOST_BYTES = 5_000_000
MOST_NESTING = 20
_TOKEN = re.compile(r'"(?:[^"\\\n]|\\.)*+"?|#.*|[\[\]{},]')


@dataclass(frozen=True)
class CaseFile:
    name: str
    text: str
    case: dict[str, Any]

    def line_of(self, field: str) -> int | None:
        """The line of a path such as `vehicles[2].value`, or of as much of it as is there."""
        place = None
        for name, index in re.findall(r"([^.\[\]]+)(?:\[(\d+)\])?", field):
            key = re.compile(rf"(?<![\w-]){re.escape(name)}[\"']?\s*([:=.]|\]\]?)")
            keys = list(key.finditer(self.text, place or 0))
            if not keys:
                break
            tables = [found for found in keys if found[1] == "]]"]
            if index and int(index) < len(tables):
                place = tables[int(index)].end()
            else:
                place = self._item_start(keys[0].end(), int(index)) if index else keys[0].end()
        return None if place is None else self.text.count("\n", 0, place) + 1

    def _item_start(self, start: int, index: int) -> int:
        depth = 0
        for token in _TOKEN.finditer(self.text, start):
            depth += _depth_change(token[0])
            index -= depth == 1 and token[0] == ","
            if depth == 1 and index == 0:
                return len(self.text) - len(self.text[token.end() :].lstrip())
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
