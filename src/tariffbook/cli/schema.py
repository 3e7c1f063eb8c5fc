"""`tariffbook schema`: the JSON Schema of a case."""

import json
from argparse import ArgumentParser, Namespace

from tariffbook.cli import FINE
from tariffbook.cli.arguments import add_calculation, add_tariff, calculation_of
from tariffbook.core.inputs.schema import case_schema
from tariffbook.tariffs import load_tariff


def add_arguments(parser: ArgumentParser) -> None:
    add_tariff(parser)
    add_calculation(parser)


def run(arguments: Namespace) -> int:
    schema = case_schema(load_tariff(arguments.tariff), calculation_of(arguments))
    print(json.dumps(schema, indent=2))
    return FINE
