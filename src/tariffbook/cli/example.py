"""`tariffbook example`: a worked case to start from."""

import json
from argparse import ArgumentParser, Namespace

from tariffbook.cli import FINE
from tariffbook.cli.arguments import add_calculation, add_tariff, calculation_of
from tariffbook.tariffs import load_tariff


def add_arguments(parser: ArgumentParser) -> None:
    add_tariff(parser)
    add_calculation(parser)


def run(arguments: Namespace) -> int:
    calculation = load_tariff(arguments.tariff).calculation(calculation_of(arguments))
    print(json.dumps(calculation.example, indent=2))
    return FINE
