"""`tariffbook parameters`: the figures of a tariff, or an amendment to start from."""

import json
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from tariffbook.cli import FINE
from tariffbook.cli.arguments import add_amendments, add_tariff, amendments_of
from tariffbook.core.calculating.statement import aligned
from tariffbook.core.display import counted
from tariffbook.core.parameters.differences import FIRST_ROWS, MOST_ROWS
from tariffbook.core.parameters.editions import Edition
from tariffbook.core.parameters.parameter import Parameter
from tariffbook.files.amendment_files import starter
from tariffbook.files.atomic import require_new, write_text
from tariffbook.portfolio.writing.summary import printable
from tariffbook.tariffs import load_tariff


def add_arguments(parser: ArgumentParser) -> None:
    add_tariff(parser)
    form = parser.add_mutually_exclusive_group()
    form.add_argument("--json", action="store_true", help="print them as JSON")
    form.add_argument(
        "-o", "--out", metavar="FILE", help="write them as a new amendment file, or - to print it"
    )
    add_amendments(parser)
    parser.add_argument("--full", action="store_true", help="give every row of a long table")


def run(arguments: Namespace) -> int:
    tariff, is_full = load_tariff(arguments.tariff), arguments.full
    edition = tariff.editions(amendments_of(arguments))[-1]
    if arguments.json:
        listed = [_as_json(parameter, is_full) for parameter in edition.parameters.values()]
        applied = [amendment.to_json() for amendment in edition.amendments]
        amended = {"amendments": applied} if applied else {}
        print(json.dumps({"tariff": tariff.id, **amended, "parameters": listed}, indent=2))
    elif arguments.out == "-":
        print(starter(tariff, edition, is_full=is_full), end="")
    elif arguments.out:
        require_new(Path(arguments.out))
        write_text(Path(arguments.out), starter(tariff, edition, is_full=is_full))
        files = " ".join([*arguments.amend, arguments.out])
        against = " --against previous" * bool(arguments.amend)
        print(
            f"Edit {arguments.out}, then see what it changes: tariffbook compare {files}{against}"
        )
    else:
        if edition.amendments:
            print(f"As amended by: {'; '.join(map(str, edition.amendments))}\n")
        rows = _listing(edition, tariff.edition, is_full)
        print(*aligned([["Clause", "Name", "Parameter"], *rows]), sep="\n")
    return FINE


def _as_json(parameter: Parameter, is_full: bool) -> dict[str, object]:
    if not parameter.is_table:
        return parameter.to_json()
    size = {"key_count": parameter.key_count, "row_count": len(parameter.rows)}
    if is_full or not parameter.file or len(parameter.rows) <= MOST_ROWS:
        return {**parameter.to_json(), **size}
    # Some of its rows could be taken for all.
    return {**replace(parameter, rows=()).to_json(), "value": None, **size}


def _listing(edition: Edition, printed: Edition, is_full: bool) -> Iterator[list[str]]:
    for name, parameter in edition.parameters.items():
        rows, value = parameter.rows, "" if parameter.is_table else f" {parameter}"
        mark = " [amended]" * (rows != printed.parameters[name].rows)
        yield [parameter.clause, name, f"{parameter.label}:{value}{mark}"]
        if not parameter.is_table:
            continue
        shown = rows if is_full or len(rows) <= MOST_ROWS else rows[:FIRST_ROWS]
        table = [[column.label for column in parameter.columns], *map(parameter.texts, shown)]
        for line in aligned([[printable(cell) for cell in row] for row in table]):
            yield ["", "", line.replace(" ", "\u00a0")]
        if more := len(rows) - len(shown):
            yield ["", "", f"… and {counted(more, 'more row')}: --full lists them"]
