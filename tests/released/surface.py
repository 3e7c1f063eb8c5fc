"""What programs can rely on, as one fact a line, in whichever tariffbook is imported.

A release runs this to write `surface.txt`. Later ones must offer all of it, and demand no more.
"""

import inspect
import io
import json
import re
from argparse import ArgumentParser
from contextlib import redirect_stdout, suppress
from importlib import import_module
from unittest.mock import patch

import tariffbook
from tariffbook.cli import COMMANDS, main
from tariffbook.tariffs import load_tariff, package_of, tariff_ids


def printed(*command):
    with redirect_stdout(io.StringIO()) as out, suppress(SystemExit):
        main(list(map(str, command)))
    return out.getvalue()


def names(module):
    for name in import_module(module).__all__:
        value, path = getattr(import_module(module), name), f"{module}.{name}"
        yield f"{path} exists"
        if inspect.isclass(value):
            own = [kind for kind in value.__mro__ if kind.__module__.startswith("tariffbook")]
            yield from (f"{path} is a {k.__name__}" for k in value.__mro__[1:] if _is_public(k))
            members = {m for k in own for m in (*vars(k), *vars(k).get("__annotations__", ()))}
            yield from (f"{path} has {member}" for member in members if member[0] != "_")
        # Calculations make results; callers only read them.
        if callable(value) and value not in (tariffbook.Result, tariffbook.TariffError):
            yield from _arguments(path, value)


def _is_public(kind):
    return kind.__name__ in tariffbook.__all__ or issubclass(kind, BaseException)


def _arguments(path, function):
    for place, (name, argument) in enumerate(inspect.signature(function).parameters.items()):
        yield f"{path} takes {name}"
        if argument.kind is not argument.KEYWORD_ONLY:
            yield f"{path} takes {name} in place {place}"
        if argument.default is argument.empty:
            yield f"{path} demands {name}"


def flags(*command):
    with patch.object(ArgumentParser, "print_help", autospec=True) as print_help:
        printed(*command, "--help")
    subject = " ".join(["tariffbook", *command])
    yield f"{subject} exists"
    actions = print_help.call_args.args[0]._actions
    places = [action for action in actions if not action.option_strings]
    for action in actions:
        for flag in action.option_strings or [f"argument {places.index(action)}"]:
            yield f"{subject} takes {flag}" + (" alone" if action.nargs == 0 else "")
            yield from (f"{subject} takes {flag} {choice}" for choice in action.choices or ())
            if action.required and action.nargs != "*":
                yield f"{subject} demands {flag}"


def inputs(path, schema):
    yield f"{path} exists"
    yield from (f"{path} may be {choice}" for choice in schema.get("enum", ()))
    yield from (f"{path} demands {name}" for name in schema.get("required", ()))
    if "default" in schema:
        yield f"{path} is {json.dumps(schema['default'])} if left out"
    for name, child in schema.get("properties", {}).items():
        yield from inputs(f"{path}.{name}", child)
    if "items" in schema:
        yield from inputs(f"{path}[]", schema["items"])


def figures(path, declared):
    for name, figure in declared.items():
        yield f"{path} has {name}" + (f" in {figure.unit}" if figure.unit else "")
        yield from figures(f"{path}.{name}[]", figure.columns)


def surface():
    for module in ("tariffbook", "tariffbook.tariffs", "tariffbook.authoring"):
        yield from names(module)
    yield from (fact for command in COMMANDS for fact in flags(command))
    for tariff in map(load_tariff, tariff_ids()):
        yield from names(package_of(tariff.id))
        for reading, choices in tariff.readings.items():
            yield from (f"reading {tariff.id}/{reading} may be {choice}" for choice in choices)
        for name, calculation in tariff.calculations.items():
            schema = json.loads(printed("schema", tariff.id, name))
            yield from (*flags(name, tariff.id), *inputs(f"{tariff.id} {name} case", schema))
            yield from figures(f"{tariff.id} {name} details", calculation.figures)


def broken(then, now):
    """What has gone, and what is newly demanded of something that was there."""
    gone = {fact for fact in then - now if " demands " not in fact}
    return gone | {f for f in now - then if re.sub(" demands .*", " exists", f) in then}


if __name__ == "__main__":
    print(*sorted(set(surface())), sep="\n")
