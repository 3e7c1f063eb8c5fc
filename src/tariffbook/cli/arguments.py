"""Arguments that several commands share."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import Literal, NoReturn

from tariffbook.core.errors import InvalidCase
from tariffbook.core.inputs.notation import Notation
from tariffbook.core.parameters.amendments import Amendment
from tariffbook.tariffs import is_tariff, load_tariff, read_amendment

_MARKS: dict[str, Literal[".", ","]] = {"point": ".", "comma": ",", ".": ".", ",": ","}
SOURCES_HELP = "a TARIFF.txt for each original that is not kept as features/TARIFF/original.txt"


class _Parser(ArgumentParser):
    def error(self, message: str) -> NoReturn:
        """Raised like any other bad input, so that --json can report it too."""
        raise InvalidCase("arguments", f"{message}. See `{self.prog} --help`.")


def new_parser(command: str, description: str) -> ArgumentParser:
    sentence = f"{description[0].upper()}{description[1:]}."
    return _Parser(f"tariffbook {command}", description=sentence, allow_abbrev=False)


def add_tariff(parser: ArgumentParser, *, is_optional: bool = False) -> None:
    parser.add_argument(
        "tariff",
        metavar="TARIFF",
        nargs="?" if is_optional else None,
        type=_tariff_id,
        help="an id that `tariffbook tariffs` lists",
    )


def _tariff_id(word: str) -> str:
    if not is_tariff(word):
        require_installed()
    return word


def require_installed() -> None:
    """An unknown tariff may be that of the project in this folder, which then says so."""
    from tariffbook.project import current_project

    current_project()


def add_calculation(parser: ArgumentParser) -> None:
    parser.add_argument(
        "named_calculation", metavar="CALCULATION", nargs="?", help="the tariff's first if left out"
    )
    parser.add_argument("--calculation", metavar="NAME", help="the same, as a flag")


def calculation_of(arguments: Namespace, tariff: str | None = None) -> str:
    named = getattr(arguments, "named_calculation", None) or arguments.calculation
    return str(named or next(iter(load_tariff(tariff or arguments.tariff).calculations)))


def add_readings(parser: ArgumentParser, known: str = "`tariffbook tariffs` lists them") -> None:
    parser.add_argument(
        "--reading",
        action="append",
        default=[],
        metavar="ID=CHOICE",
        help=f"switch a reading: {known}",
    )


def readings_of(arguments: Namespace) -> dict[str, str]:
    readings: dict[str, str] = {}
    for switch in arguments.reading:
        reading, _, choice = switch.partition("=")
        if not choice:
            raise InvalidCase("--reading", f"expected ID=CHOICE, not {switch!r}")
        if readings.setdefault(reading, choice) != choice:
            raise InvalidCase("--reading", f"{reading} is given twice, with different choices")
    return readings


def add_notation(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--decimal-mark", choices=_MARKS, metavar="{point,comma}", help="settles 1,500 and 1.500"
    )
    parser.add_argument("--date-order", choices=("dmy", "mdy"), help="settles 03/04/2016")


def notation_of(arguments: Namespace) -> Notation:
    return Notation(_MARKS.get(arguments.decimal_mark), arguments.date_order, has_flags=True)


def add_evidence(parser: ArgumentParser) -> None:
    """What `check` and `site` take beyond the specification itself."""
    parser.add_argument("--sources", metavar="DIR", type=Path, help=SOURCES_HELP)
    add_own_files(parser)


def add_own_files(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--features",
        action="append",
        default=[],
        metavar="PATH",
        type=Path,
        help="your own features, as part of the whole specification",
    )
    parser.add_argument(
        "--sign-offs", metavar="FILE", type=Path, help="sign-offs.toml if left out and there"
    )


def add_amendments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--amend",
        action="append",
        default=[],
        metavar="FILE",
        help="a proposal or an edition; `tariffbook parameters TARIFF -o FILE` starts one",
    )


def amendments_of(arguments: Namespace) -> tuple[Amendment, ...]:
    """Checked, with what is doubtful in them told on standard error."""
    amendments = tuple(map(read_amendment, arguments.amend))
    wanted = [arguments.tariff] if isinstance(arguments.tariff, str) else arguments.tariff
    for tariff in dict.fromkeys(amendment.tariff for amendment in amendments):
        # That it is of another tariff is the first thing to tell, and the command does so.
        if not is_tariff(tariff) or (wanted and tariff not in wanted):
            continue
        from tariffbook.core.calculating.cautions import cautions

        own = [amendment for amendment in amendments if amendment.tariff == tariff]
        for caution in cautions(load_tariff(tariff), own):
            print(f"Warning: {caution}", file=sys.stderr)
    return amendments
