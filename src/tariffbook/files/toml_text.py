"""TOML as people type it: read with each slip named, and written a line to a value."""

import re
import tomllib
from collections.abc import Callable, Sequence
from typing import Any

from tariffbook.files.errors import FileProblem

_QUOTED = re.compile(r'''"""[\s\S]*?"""|\'\'\'[\s\S]*?\'\'\'|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+'|#.*''')
_UNQUOTED_OR_NOT = re.compile(rf"""({_QUOTED.pattern})|[^"'#]++""")
# What word processors and mail programs put in the place of a space, or beside one.
_SPACES = str.maketrans(dict.fromkeys("\u00a0\u2007\u2009\u202f", " ") | {"\u200b": ""})


def outside_quotes(text: str, change: Callable[[str], str]) -> str:
    return _UNQUOTED_OR_NOT.sub(lambda found: found[1] or change(found[0]), text)


def parse_toml(text: str, name: str, parse_float: Callable[[str], Any]) -> dict[str, Any]:
    """Raises FileProblem."""
    if not text.isascii():
        text = outside_quotes(text, lambda part: part.translate(_SPACES))
    try:
        return tomllib.loads(text, parse_float=parse_float)
    except tomllib.TOMLDecodeError as error:
        lines, place = text.rstrip().split("\n"), re.search(r"at line (\d+)", str(error))
        number = min(int(place[1]), len(lines)) if place else len(lines)
        cause = _slip_in(lines[number - 1][:1000], str(error)) or error
        raise FileProblem(name, f"is not valid TOML: {cause}", number) from None


def _slip_in(line: str, error: str) -> str | None:
    if re.match("Cannot (overwrite|declare|mutate|redefine)|Duplicate", error):
        return "this line gives again what is already given. Keep one"
    bare = _QUOTED.sub(lambda found: "" if found[0][0] == "#" else '""', line).strip()
    key, equals, value = (part.strip() for part in bare.partition("="))
    if re.search("[“”„‘’«»]", bare):
        return "it has a word processor's quotation marks. Type straight ones: \""
    if bare.startswith("```"):
        return "remove the lines with ```, which only frame the text where it was copied from"
    if not equals:
        return None
    if '"' not in key and re.search(r"\w \w|[^\x00-\x7f]", key):
        return f'put the name in quotes, as in "{key[:60]}" = …'
    if value and not re.search(r"""["'{\[=]|^\d{4}-\d\d-\d\d$""", value):
        return f'put the value in quotes, as in "{value[:60]}"'
    if found := re.search(r"[=\[,] *([^\"'{\[=,\]}]*?(?:%|\w \w)[^\"'=,\]}]*?) *[,\]}]", bare):
        return f'put the value in quotes, as in "{found[1][:60]}"'
    return None


def toml_line(keys: Sequence[str], value: object) -> str:
    """Whole in itself, wherever it stands."""
    import tomlkit  # Reading needs only Python.

    # Bare, the keys 1 and 5 would read as 1.5.
    path = (tomlkit.key(key) if key.isidentifier() else tomlkit.string(key) for key in keys)
    return f"{'.'.join(key.as_string() for key in path)} = {tomlkit.item(value).as_string()}"
