"""`equivalents.toml`: changes that no case could tell from the real code, each with its reason."""

import tomllib
from pathlib import Path

from tariffbook.files.errors import FileProblem
from tariffbook.files.text import read_text

FILE_NAME = "equivalents.toml"
FORMAT = 1
PARAMETERS = "parameters"
"""The module of printed figures. Pinning nudges those, and `mutate` changes the rest."""
_KEYS = ("in", "change", "reason")


def read_equivalents(path: Path) -> dict[tuple[str, str], str]:
    """The reason for each, by place and change. A tariff with none needs no file."""
    if not path.exists():
        return {}
    try:
        record = tomllib.loads(read_text(path, 1_000_000))
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise FileProblem(path, f"cannot be read: {error}") from None
    entries = record.pop("equivalent", [])
    if record != {"format": FORMAT} or not isinstance(entries, list):
        raise FileProblem(path, f"must hold `format = {FORMAT}` and [[equivalent]] tables only")
    reasons: dict[tuple[str, str], str] = {}
    for number, entry in enumerate(entries, 1):
        is_whole = isinstance(entry, dict) and entry.keys() == set(_KEYS)
        if not (is_whole and all(isinstance(v, str) and v.strip() for v in entry.values())):
            raise FileProblem(
                path, f"equivalent {number} needs just these texts: {', '.join(_KEYS)}"
            )
        if (entry["in"], entry["change"]) in reasons:
            raise FileProblem(path, f"equivalent {number} repeats an earlier one. Remove it.")
        reasons[entry["in"], entry["change"]] = " ".join(entry["reason"].split())
    return reasons


def how_to_list(tariff: str, place: str, change: str) -> str:
    return (
        f"list it in\nfeatures/{tariff}/{FILE_NAME}, which starts with `format = {FORMAT}`:\n\n"
        f"[[equivalent]]\nin = \"{place}\"\nchange = '''{change}'''\nreason = \"...\""
    )


def is_of_figure(key: tuple[str, str]) -> bool:
    return key[0].startswith(f"{PARAMETERS}.")
