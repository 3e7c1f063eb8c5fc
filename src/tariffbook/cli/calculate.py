"""`tariffbook quote`, and every other calculation: one case."""

import sys
from argparse import ArgumentParser, Namespace
from typing import TYPE_CHECKING

from tariffbook.cli import COMMANDS, FAILED, FINE, INVALID, offered
from tariffbook.cli.arguments import (
    add_amendments,
    add_notation,
    add_readings,
    amendments_of,
    new_parser,
    notation_of,
    readings_of,
    require_installed,
)
from tariffbook.cli.flags import add_field_flags, apply_field_flags, refuse_unknown
from tariffbook.core.calculating.statement import statement
from tariffbook.core.calculating.tariff import Tariff
from tariffbook.core.errors import InvalidCase, Refused, TariffError, suggest
from tariffbook.core.faults import BrokenTariff
from tariffbook.core.inputs.unquoted import settled_case
from tariffbook.files.errors import FileProblem
from tariffbook.scenarios.doubts import doubts, verdict
from tariffbook.scenarios.outcome import Outcome
from tariffbook.tariffs import is_tariff, load_tariff, shipped_ids, survey

# Readers of files and JSON are imported only when used: a quote should start quickly.
if TYPE_CHECKING:
    from tariffbook.files.case_files import CaseFile


def run(name: str, argv: list[str]) -> int:
    """`name` is a calculation, or else a command that does not exist."""
    tariff_id = _tariff_in(argv)
    is_known = tariff_id is not None and is_tariff(tariff_id)
    if not is_known:
        require_installed()
    if not (is_known and _may_offer(str(tariff_id), name)):
        offers = offered(survey()[0])
        if name not in offers:
            raise InvalidCase(name, f"is not a command; {suggest(name, [*COMMANDS, *offers])}")
    if tariff_id is None:
        tariffs = ", ".join(offers[name])
        print(f"usage: tariffbook {name} TARIFF [--help] ...\n\nTARIFF is one of: {tariffs}")
        return FINE if {"-h", "--help"} & set(argv) else INVALID
    argv.remove(tariff_id)
    command = _Command(name, as_json="--json" in argv)
    try:
        command.answer(load_tariff(tariff_id), argv)
    except FileProblem as problem:
        return command.report(InvalidCase("case", problem.message), problem.file, problem.line)
    except TariffError as error:
        return command.report(error, *command.place_of(error))
    except BrokenTariff as fault:
        if not command.as_json:
            raise
        _print_json({"error": fault.to_json()})
        return INVALID
    return FINE


def _print_json(value: object) -> None:
    import json

    print(json.dumps(value, indent=2))


def _tariff_in(argv: list[str]) -> str | None:
    """Shipped ones are looked for first, as finding the others takes time."""
    if argv and not argv[0].startswith("-"):
        return argv[0]
    shipped = next((word for word in argv if word in shipped_ids()), None)
    return shipped or next(filter(is_tariff, argv), None)


def _may_offer(tariff_id: str, name: str) -> bool:
    try:
        return name in load_tariff(tariff_id).calculations
    except BrokenTariff:
        return True  # Its fault is then told as the calculation's.


def _parser(tariff: Tariff, name: str) -> ArgumentParser:
    calculation = tariff.calculation(name)
    parser = new_parser(f"{name} {tariff.id}", calculation.summary)
    parser.usage = "%(prog)s [--case FILE] [--FIELD VALUE]... [--reading ID=CHOICE]... [OPTION]..."
    parser.add_argument(
        "--case", metavar="FILE", help="a JSON or TOML file, or - for standard input"
    )
    parser.add_argument("--json", action="store_true", help="print the result as JSON")
    known = (f"{reading}={'|'.join(tariff.readings[reading])}" for reading in calculation.readings)
    add_readings(parser, ", ".join(known) or "this calculation has none")
    add_amendments(parser)
    add_notation(parser)
    add_field_flags(parser, calculation.case)
    return parser


class _Command:
    def __init__(self, name: str, *, as_json: bool) -> None:
        self.name, self.as_json = name, as_json
        self.file: CaseFile | None = None
        self.flagged: list[str] = []

    def answer(self, tariff: Tariff, argv: list[str]) -> None:
        arguments, unknown = _parser(tariff, self.name).parse_known_args(argv)
        arguments.tariff = tariff.id
        refuse_unknown(unknown, tariff.calculation(self.name).case)
        readings = readings_of(arguments)
        case = self.read_case(tariff, arguments)
        notation, amendments = notation_of(arguments), amendments_of(arguments)
        outcome = Outcome.of(tariff.id, self.name, case, readings, notation, amendments)
        if isinstance(outcome.answer, TariffError):
            raise outcome.answer
        others = list(doubts(outcome))
        if self.as_json:
            alternatives = [doubt.to_json() for doubt in others]
            _print_json({**outcome.answer.to_json(), "alternatives": alternatives})
            return
        print(*statement(outcome.answer), sep="\n")
        for reading in filter(outcome.readings.get, readings):
            print(f"Reading chosen: {reading}={readings[reading]}")
        if others:
            print("\nAnother reading would change this:")
        for doubt in others:
            print(f"  --reading {doubt.reading}={doubt.choice} gives {verdict(doubt.outcome)}")

    def read_case(self, tariff: Tariff, arguments: Namespace) -> object:
        case_type = tariff.calculation(self.name).case
        if arguments.case:
            from tariffbook.files.case_files import read_case_file

            self.file = read_case_file(arguments.case)
        case = self.file.case if self.file else {}
        self.flagged = apply_field_flags(arguments, case_type, case)
        return settled_case(case, case_type, notation_of(arguments))

    def place_of(self, error: TariffError) -> tuple[str | None, int | None]:
        if not (self.file and type(error) is InvalidCase):
            return None, None
        is_of_a_flag = error.field.startswith(("readings.", "--"))
        if is_of_a_flag or error.field.partition("[")[0] in self.flagged:
            return None, None
        return self.file.name, self.file.line_of(error.field)

    def report(self, error: TariffError, file: str | None, line: int | None) -> int:
        is_refused = isinstance(error, Refused)
        if self.as_json:
            place = {name: value for name, value in (("file", file), ("line", line)) if value}
            _print_json({"error": {**error.to_json(), **place}})
        else:
            text = FileProblem(file, str(error), line) if file else error
            print(f"{'Refused' if is_refused else 'Invalid'}: {text}", file=sys.stderr)
        return FAILED if is_refused else INVALID
