"""Rules that take a row's cells the wrong way round, as the names that they give them show."""

import ast
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import combinations

from tariffbook.core.calculating.labels import Words
from tariffbook.core.faults import BrokenTariff, written_near
from tariffbook.core.parameters.parameter import Parameter
from tariffbook.core.parameters.provenance import source_of
from tariffbook.evidence.citations import file_name, modules_of
from tariffbook.tariffs import load_tariff

_SMALL_WORDS = {"a", "an", "the", "of", "for", "in", "on", "to", "per", "and", "or", "at", "by"}


def crossed_columns(tariff_id: str, said: Iterable[Words]) -> Iterator[BrokenTariff]:
    """`said` are the words of the steps that a run's calculations wrote."""
    parameters = load_tariff(tariff_id).edition.parameters
    tables = {name: each for name, each in parameters.items() if len(each.value_columns) > 1}
    in_code = dict(_in_code(tariff_id, tables)) if tables else {}
    yield from in_code.values()
    yield from _in_steps((table for name, table in tables.items() if name not in in_code), said)


def _in_code(tariff_id: str, tables: Mapping[str, Parameter]) -> Iterator[tuple[str, BrokenTariff]]:
    """By table, as in `tractors, cars = work.look_up(work.printed.towns, town)`."""
    for path in modules_of(tariff_id).values():
        for node in ast.walk(ast.parse(path.read_bytes(), path)):
            match node:
                case ast.Assign(
                    [ast.Tuple(targets)],
                    ast.Call(ast.Attribute(attr="look_up"), [ast.Attribute(attr=name), *_]),
                ) if name in tables:
                    if message := _misnamed(tables[name], list(map(ast.unparse, targets))):
                        yield name, BrokenTariff(message, file_name(tariff_id, path), node.lineno)


def _misnamed(table: Parameter, names: list[str]) -> str:
    """One name may share a word with another heading by chance, so it takes two."""
    labels = [column.label for column in table.value_columns]
    if len(names) != len(labels):
        return ""
    wrong = [
        f'under "{own}" as "{name}"'
        for name, own in zip(names, labels, strict=True)
        if any(_named(name, "", own, other) == other for other in labels)
    ]
    if len(wrong) < 2:
        return ""
    return (
        f"This takes the cell of {table.name} {', and that '.join(wrong)}. "
        f"Its cells come as: {', '.join(labels)}."
    )


def _in_steps(tables: Iterable[Parameter], said: Iterable[Words]) -> Iterator[BrokenTariff]:
    """Two columns of a table whose cells are each used only under the other's name."""
    uses: dict[tuple[str, str], dict[tuple[str, str], Words]] = defaultdict(dict)
    for words in said:
        for keyword, figure in words.figures.items():
            if source := source_of(figure):
                uses[source.parameter, source.column][keyword, words.label] = words
    for table in tables:
        labels = [column.label for column in table.value_columns]
        for one, other in combinations(labels, 2):
            pairs = ((one, other), (other, one))
            named = [
                {_named(*use, own, rest) for use in uses[table.name, own]} for own, rest in pairs
            ]
            if [found - {""} for found in named] == [{other}, {one}]:
                (_, label), words = next(iter(uses[table.name, one].items()))
                message = (
                    f'The steps use the cells of {table.name} under "{one}" as "{other}", and '
                    f'those under "{other}" as "{one}". Its cells come as: {", ".join(labels)}.'
                )
                clue = rf"\.{table.name}\b|{re.escape(label)}"
                yield written_near(words.names.case, clue, message)


def _named(keyword: str, label: str, one: str, other: str) -> str:
    """Which of two headings a keyword names, or else a label. Empty if it is neither, or both."""
    for text in (keyword, label):
        words = _words(text)
        found = [a for a, b in ((one, other), (other, one)) if (_words(a) - _words(b)) & words]
        if found:
            return found[0] if len(found) == 1 else ""
    return ""


def _words(text: str) -> set[str]:
    words = re.findall(r"[^\W_]+", text.lower())
    return {word.removesuffix("s") for word in words if word not in _SMALL_WORDS}
