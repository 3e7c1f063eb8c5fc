"""`tariffbook tariffs`: what exists."""

import json
import sys
from argparse import ArgumentParser, Namespace

from tariffbook.cli import COMMANDS, FINE
from tariffbook.cli.arguments import add_tariff
from tariffbook.core.calculating.tariff import Tariff
from tariffbook.tariffs import load_tariff, survey


def add_arguments(parser: ArgumentParser) -> None:
    add_tariff(parser, is_optional=True)
    parser.add_argument("--json", action="store_true", help="print them as JSON")


def run(arguments: Namespace) -> int:
    tariffs, faults = ([load_tariff(arguments.tariff)], []) if arguments.tariff else survey()
    if arguments.json:
        print(json.dumps([tariff.to_json() for tariff in tariffs], indent=2))
    else:
        for tariff in tariffs:
            _describe(tariff)
    for fault in faults:
        print(f"tariffbook: {fault}", file=sys.stderr)
    return FINE


def _describe(tariff: Tariff) -> None:
    print(f"{tariff.id}: {tariff.title} ({tariff.currency})\n  {tariff.validity}")
    for name, calculation in tariff.calculations.items():
        hidden = " (hidden by the command of this name: rename it)" * (name in COMMANDS)
        print(f"  {name:10} {calculation.summary}{hidden}")
    for reading, (adopted, *others) in tariff.readings.items():
        print(f"  {'reading':11}{reading}={adopted} (adopted), or {', '.join(others)}")
    print()
