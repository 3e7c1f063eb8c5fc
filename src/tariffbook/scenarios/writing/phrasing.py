"""Choosing the phrases that state a case and expect its figures."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from tariffbook.core.calculating.result import Figure, Result
from tariffbook.core.display import as_rounded
from tariffbook.core.inputs.fields import Field
from tariffbook.core.inputs.values import folded
from tariffbook.core.phrases import Phrase, StepKind, Table, filled, table_lines
from tariffbook.scenarios.steps.comparing import NOTHING
from tariffbook.scenarios.steps.givens import path_in
from tariffbook.scenarios.steps.matching import phrases_of
from tariffbook.scenarios.writing.exact_text import Stated, figure_text, input_text, read


class Said(NamedTuple):
    """A step, as `Session.perform` takes it."""

    kind: StepKind
    text: str
    table: Table | None = None


def say(phrase: Phrase, values: Mapping[str, str], table: Table | None = None) -> Said:
    return Said(phrase.kind, filled(phrase, values), table)


def step_lines(steps: Sequence[Said]) -> Iterator[str]:
    for before, step in zip([None, *steps], steps, strict=False):
        yield f"{'And' if before and before.kind == step.kind else step.kind.title()} {step.text}"
        yield from table_lines(step.table or ())


def givens(tariff: str, case: Field, within: str, values: Stated) -> list[Said]:
    """Steps for as many of the values as the phrasebook can state, in the order of the fields."""
    offers = [
        (*offer, phrase)
        for phrase in phrases_of(tariff)
        if phrase.kind == "given" and (offer := _given(phrase, case, within, values))
    ]
    steps: list[Said] = []
    covered: set[str] = set()
    for path in values:
        fitting = [offer for offer in offers if path in offer[1] - covered]
        if fitting:
            step, paths, _ = min(
                fitting, key=lambda offer: _awkwardness(offer[1], offer[2], covered, values)
            )
            steps.append(step)
            covered |= paths
    return steps


def _awkwardness(
    paths: set[str], phrase: Phrase, covered: set[str], values: Stated
) -> tuple[int, ...]:
    news = (paths - covered) & values.keys()
    return len(paths - news), phrase.is_from_label, -len(news), phrase.table is not None


def _given(
    phrase: Phrase, case: Field, within: str, values: Stated
) -> tuple[Said, set[str]] | None:
    """The step and the leaves that it states, if the phrase is true of the case."""
    texts: dict[str, str] = {}
    table, paths = None, set[str]()
    for name in phrase.paths:
        path = path_in(case, name, within)
        if (field := case.find(path)) is None:
            return None
        if field.kind == "record":
            leaves = {leaf: f"{path}.{leaf}" for leaf, _ in field.leaves()}
            members = {leaf: values[full] for leaf, full in leaves.items() if full in values}
            table = tuple(zip(*_table(field, [members]), strict=True))
            paths |= {leaves[leaf] for leaf in members}
            continue
        value = values.get(path, field.default)
        paths.add(path)
        if name in phrase.fixed:
            if read(field, phrase.fixed[name]) != value:
                return None
        elif value in (None, ()):
            return None
        elif name == phrase.table:
            table = _table(field.children[0], value)
        else:
            texts[name] = slot_text(phrase, name, field, value)
    return say(phrase, texts, table), paths


def slot_text(phrase: Phrase, slot: str, field: Field, value: object) -> str:
    """A choice's label reads better than its name where it can run on to end the sentence."""
    label = field.about.labels.get(str(value), "")
    if label[:1].islower() and phrase.text.endswith(f"{{{slot}}}"):
        return label
    return input_text(value, field, phrase.words)


def _table(record: Field, rows: Sequence[Stated]) -> Table:
    leaves = dict(record.leaves())
    labels = [folded(leaf.about.label) for leaf in leaves.values()]
    # Rows that state nothing still need a column to stand in.
    paths = [path for path in leaves if any(path in row for row in rows)] or list(leaves)[:1]

    def heading(path: str) -> str:
        label = leaves[path].about.label
        return label if labels.count(folded(label)) == 1 else path

    def cell(row: Stated, path: str) -> str:
        return input_text(row[path], leaves[path], heading(path)) if path in row else ""

    return tuple(map(heading, paths)), *(tuple(cell(row, p) for p in paths) for row in rows)


def thens(result: Result, figures: Mapping[str, Figure], name: str) -> Iterator[Said]:
    """The ways to expect one figure, or the `amount`, the plainest first."""
    actuals: dict[str, Any] = {**result.details, "amount": result.amount}

    def text(slot: str, phrase: Phrase) -> str:
        if slot != "amount":
            return figure_text(actuals.get(slot), figures[slot].unit, phrase.words) or NOTHING
        amount, currency = result.amount, result._form.currency
        return NOTHING if amount is None else as_rounded(amount, currency)

    phrases = sorted(phrases_of(result.tariff), key=lambda p: (not p.is_whole, len(p.paths)))
    for phrase in phrases:
        if phrase.kind != "then" or name not in phrase.paths:
            continue
        if not {*figures, "amount"} >= set(phrase.paths):
            continue
        texts = {slot: text(slot, phrase) for slot in phrase.slots}
        rows = actuals.get(phrase.table or "", ())
        yield say(phrase, texts, _rows(figures[phrase.table], rows) if phrase.table else None)


def _rows(figure: Figure, rows: Sequence[Mapping[str, object]]) -> Table:
    columns = figure.columns.items()
    cells = (tuple(figure_text(row.get(n), c.unit, c.label) for n, c in columns) for row in rows)
    return tuple(column.label for _, column in columns), *cells
