"""`tariffbook tariffs`: what exists."""

from argparse import ArgumentParser, Namespace

from tariffbook.cli import FINE
from tariffbook.cli.arguments import add_tariff
from tariffbook.tariffs import load_tariff, tariff_ids


def add_arguments(parser: ArgumentParser) -> None:
    add_tariff(parser, is_optional=True)


def run(arguments: Namespace) -> int:
    for tariff in map(load_tariff, [arguments.tariff] if arguments.tariff else tariff_ids()):
        print(f"{tariff.id}: {tariff.title} ({tariff.currency})\n  {tariff.validity}")
        for name, calculation in tariff.calculations.items():
            print(f"  {name:11}{calculation.summary}")
        for reading, (adopted, *others) in tariff.readings.items():
            print(f"  {'reading':11}{reading}={adopted} (adopted), or {', '.join(others)}")
        print()
    return FINE
