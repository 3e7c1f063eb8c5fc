"""`tariffbook example`: a worked case, or a table, to start from."""

import json
from argparse import ArgumentParser, Namespace
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from tariffbook.cli import FINE
from tariffbook.cli.arguments import add_calculation, add_tariff, calculation_of
from tariffbook.files.atomic import require_new, write_text
from tariffbook.portfolio.writing.output import FORMATS, Output, format_of
from tariffbook.portfolio.writing.template import write_template
from tariffbook.tariffs import load_tariff

_FORMATS = ("json", "toml", *FORMATS)


def add_arguments(parser: ArgumentParser) -> None:
    add_tariff(parser)
    add_calculation(parser)
    parser.add_argument(
        "-o", "--out", metavar="FILE", help="a new file, whose extension chooses the format"
    )
    parser.add_argument(
        "--format", choices=_FORMATS, help="json if left out; the last four are for `batch`"
    )


def run(arguments: Namespace) -> int:
    calculation = load_tariff(arguments.tariff).calculation(calculation_of(arguments))
    path = None if arguments.out in (None, "-") else Path(arguments.out)
    chosen = format_of(path, arguments.format, _FORMATS)
    if path:
        require_new(path)
    if chosen in FORMATS:
        write_template(calculation, Output(path, chosen))
        return FINE
    example = calculation.example
    text = json.dumps(example, indent=2) if chosen == "json" else _toml(example)
    if path:
        write_text(path, text.strip() + "\n")
    else:
        print(text.strip())
    return FINE


def _toml(example: Mapping[str, Any]) -> str:
    import tomlkit  # The other formats do without it.

    def stated(record: dict[str, Any]) -> dict[str, Any]:
        """TOML has no null."""
        return {name: value for name, value in record.items() if value is not None}

    return tomlkit.dumps(json.loads(json.dumps(example), object_hook=stated))
