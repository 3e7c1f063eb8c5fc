"""`tariffbook schema`: the JSON Schema of a case."""

import json
from argparse import ArgumentParser, Namespace

from tariffbook.cli import FINE
from tariffbook.cli.arguments import add_calculation, add_tariff, calculation_of
from tariffbook.tariffs import case_schema


def add_arguments(parser: ArgumentParser) -> None:
    add_tariff(parser)
    add_calculation(parser)


def run(arguments: Namespace) -> int:
    schema = case_schema(arguments.tariff, calculation_of(arguments))
    print(json.dumps(schema, indent=2))
    return FINE
