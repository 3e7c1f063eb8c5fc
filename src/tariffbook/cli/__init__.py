"""The command line. Each command is a module that is imported only when it is used."""

import os
import sys
from collections.abc import Sequence
from importlib import import_module

from tariffbook.cli.console import print_plainly
from tariffbook.core.calculating.tariff import Tariff
from tariffbook.core.errors import InvalidCase
from tariffbook.core.faults import BrokenTariff
from tariffbook.core.version import __version__
from tariffbook.files.errors import FileProblem
from tariffbook.tariffs import blaming_tariffs, survey

FINE, FAILED, INVALID, INTERRUPTED = 0, 1, 2, 130

# Each has a module here with `add_arguments(parser)` and `run(arguments)`.
COMMANDS = {
    "site": "run the scenarios and build the site",
    "check": "lint and run feature files; with no path, check the whole specification",
    "batch": "rate or audit a portfolio from a spreadsheet",
    "compare": "show what an amendment would change",
    "tariffs": "list the tariffs, their calculations and their readings",
    "parameters": "list a tariff's printed figures, or write an amendment to start from",
    "example": "write a case file to start from",
    "schema": "write the JSON Schema of a case",
    "steps": "list the phrases that scenarios may use",
    "review": "approve, object or comment, or show where the review stands",
    "new": "write a project for a tariff of your own",
    "pin": "record where clauses stand in an original",
    "mutate": "change the logic of each rule and see that a scenario fails",
}
_MAY_BE_LONG = ("check", "compare", "mutate", "pin", "review", "site")


def main(argv: Sequence[str] | None = None) -> int:
    print_plainly()
    try:
        with blaming_tariffs():
            status = _dispatch(list(sys.argv[1:] if argv is None else argv))
        sys.stdout.flush()
    except (BrokenTariff, FileProblem, InvalidCase) as error:
        print(f"tariffbook: {error}", file=sys.stderr)
        return INVALID
    except ModuleNotFoundError as error:
        mend = "Install tariffbook again, without --no-deps"
        print(f"tariffbook: this needs {error.name}, which is missing. {mend}.", file=sys.stderr)
        return INVALID
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        # Python flushes again on exit, which would print a second error.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return FAILED
    except OSError as error:
        print(f"tariffbook: {error}", file=sys.stderr)
        return INVALID
    return status


def _dispatch(argv: list[str]) -> int:
    command = argv[0] if argv else "--help"
    if command in ("--help", "-h", "--version"):
        print(f"tariffbook {__version__}" if command == "--version" else _help())
        return FINE if argv else INVALID
    if command in COMMANDS:
        from tariffbook.cli.arguments import new_parser

        module = import_module(f"{__name__}.{command}")
        parser = new_parser(command, COMMANDS[command])
        module.add_arguments(parser)
        arguments = parser.parse_intermixed_args(argv[1:])
        if command not in _MAY_BE_LONG:
            return int(module.run(arguments))
        from tariffbook.cli.progress import showing_progress

        with showing_progress():
            return int(module.run(arguments))
    from tariffbook.cli import calculate

    return calculate.run(command, argv[1:])


def offered(tariffs: Sequence[Tariff]) -> dict[str, list[str]]:
    """The tariffs that offer each calculation."""
    offers: dict[str, list[str]] = {}
    for tariff in tariffs:
        for name in tariff.calculations:
            offers.setdefault(name, []).append(tariff.id)
    return offers


def _help() -> str:
    tariffs, faults = survey()
    return "\n".join(
        [
            "usage: tariffbook COMMAND [--help] ...   or   tariffbook --version",
            "\ncommands:",
            *(f"  {name:12}{summary}" for name, summary in COMMANDS.items()),
            "\ncalculations, as in `tariffbook quote TARIFF --help`:",
            *(f"  {name:11} {', '.join(ids)}" for name, ids in offered(tariffs).items()),
            *(f"\nnot usable: {fault}" for fault in faults),
            "\nexit status: 0 fine; 1 refused, or a check or row failed; 2 invalid input",
        ]
    )
