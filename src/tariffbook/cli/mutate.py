"""`tariffbook mutate`: change the logic of each rule and see that a scenario fails."""

from argparse import ArgumentParser, Namespace

from tariffbook.cli import FAILED, FINE
from tariffbook.core.errors import InvalidCase
from tariffbook.evidence import equivalents
from tariffbook.evidence.mutation import record
from tariffbook.evidence.mutation.campaign import UnsoundBaseline, mutate
from tariffbook.project import PACKAGE, current_project
from tariffbook.scenarios.catalogue import Catalogue, load_catalogue
from tariffbook.scenarios.steps.matching import fault_of

_ADVICE = "Add a scenario that fails on each survivor. If no case could tell it from the real code,"


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--tariff", help="only this tariff")
    file, either = f"features/{record.FILE_NAME}", parser.add_mutually_exclusive_group()
    either.add_argument("--record", action="store_true", help=f"write {file} for the site")
    either.add_argument(
        "--check", action="store_true", help=f"try nothing; fail unless {file} is current and clean"
    )


def run(arguments: Namespace) -> int:
    project = current_project().narrowed([arguments.tariff])
    if (arguments.record or arguments.check) and arguments.tariff:
        flag = "--record" if arguments.record else "--check"
        raise InvalidCase(flag, "covers every tariff, so leave out --tariff")
    if arguments.record and project.features.is_relative_to(PACKAGE):
        raise InvalidCase("--record", "would write into the installed package; use a checkout")
    catalogue = load_catalogue(project=project)
    for fault in (
        fault_of(tariff) for tariff in project.tariffs if tariff not in catalogue.tariffs
    ):
        print(fault)
    if arguments.check:
        return _check(catalogue) if catalogue.project == project else FAILED
    results = {t: result for t in catalogue.tariffs if (result := _try(catalogue, t))}
    if len(results) < len(project.tariffs):
        return FAILED
    whole = record.MutationRecord(results)
    if arguments.record:
        record.write_record(whole, project.features)
        print(f"Recorded in features/{record.FILE_NAME}")
    return FAILED if whole.problems else FINE


def _check(catalogue: Catalogue) -> int:
    found = record.record_for(catalogue)
    if changes := list(record.changes_since(found, catalogue)):
        print(*changes, "The record is stale. Run: tariffbook mutate --record", sep="\n")
        return FAILED
    print(*found.problems, *(f"{name}: {of}" for name, of in found.tariffs.items()), sep="\n")
    return FAILED if found.problems else FINE


def _try(catalogue: Catalogue, tariff: str) -> record.TariffMutation | None:
    try:
        result = mutate(catalogue, tariff)
    except UnsoundBaseline as error:
        print(*error.problems, sep="\n")
        print(f"{tariff}: nothing was tried, as the scenarios must first pass on the real code")
        return None
    for problem in result.problems:
        print(problem)
    for first in result.survivors[:1]:
        print(f"\n{_ADVICE} {equivalents.how_to_list(tariff, first.place, first.change)}\n")
    print(f"{tariff}: {result}", flush=True)
    return result
