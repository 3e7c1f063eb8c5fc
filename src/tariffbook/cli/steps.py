"""`tariffbook steps`: the phrasebook."""

from argparse import ArgumentParser, Namespace

from tariffbook.cli import FINE
from tariffbook.cli.arguments import add_tariff
from tariffbook.scenarios.catalogue import load_catalogue
from tariffbook.scenarios.writing.phrasebook import first_uses, listings
from tariffbook.tariffs import load_tariff, tariff_ids


def add_arguments(parser: ArgumentParser) -> None:
    add_tariff(parser, is_optional=True)


def run(arguments: Namespace) -> int:
    tariffs = [load_tariff(arguments.tariff).id] if arguments.tariff else tariff_ids()
    uses = first_uses(load_catalogue())
    for tariff_id in (None, *tariffs):
        print(f"== {tariff_id or 'Every tariff'} ==\n")
        for listing in listings(tariff_id, uses):
            calculations = ", ".join(listing.calculations)
            print(
                f"{listing.phrase.form}  [{calculations}]" if calculations else listing.phrase.form
            )
            for line in listing.example.lines if listing.example else ():
                print(f"    {line}")
            for hint in listing.hints:
                print(f"    # {hint}")
            print()
    return FINE
