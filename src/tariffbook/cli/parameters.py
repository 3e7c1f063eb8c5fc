"""`tariffbook parameters`: the figures that a tariff prints, or an amendment to start from."""

import json
from argparse import ArgumentParser, Namespace
from pathlib import Path

from tariffbook.cli import FINE
from tariffbook.cli.arguments import add_tariff
from tariffbook.core.calculating.statement import aligned
from tariffbook.files.amendment_files import starter
from tariffbook.files.atomic import require_new, write_text
from tariffbook.tariffs import load_tariff


def add_arguments(parser: ArgumentParser) -> None:
    add_tariff(parser)
    form = parser.add_mutually_exclusive_group()
    form.add_argument("--json", action="store_true", help="print them as JSON")
    form.add_argument(
        "-o", "--out", metavar="FILE", help="write them as a new amendment file, or - to print it"
    )


def run(arguments: Namespace) -> int:
    tariff = load_tariff(arguments.tariff)
    parameters = tariff.edition.parameters.values()
    if arguments.json:
        listed = [parameter.to_json() for parameter in parameters]
        print(json.dumps({"tariff": tariff.id, "parameters": listed}, indent=2))
    elif arguments.out == "-":
        print(starter(tariff), end="")
    elif arguments.out:
        require_new(Path(arguments.out))
        write_text(Path(arguments.out), starter(tariff))
        print(f"Edit {arguments.out}, then see what it changes: tariffbook compare {arguments.out}")
    else:
        rows = [["Clause", "Name", "Parameter"]]
        for parameter in parameters:
            value = "" if parameter.is_table else f" {parameter}"
            rows.append([parameter.clause, parameter.name, f"{parameter.label}:{value}"])
            if parameter.is_table:
                table = [
                    [c.label for c in parameter.columns],
                    *map(parameter.texts, parameter.rows),
                ]
                rows += (["", "", line.replace(" ", "\u00a0")] for line in aligned(table))
        print(*aligned(rows), sep="\n")
    return FINE
