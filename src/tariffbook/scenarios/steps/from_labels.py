"""Phrases made from labels, for whatever a tariff's author has written none for."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from tariffbook.core.calculating.result import Figure
from tariffbook.core.calculating.tariff import Tariff
from tariffbook.core.inputs.fields import Field
from tariffbook.core.phrases import Phrase, given, then, when

_PREPOSITIONS = "at|by|for|from|in|of|on|over|per|to|under|until|with"


def phrases_from_labels(tariff: Tariff, written: Sequence[Phrase]) -> Iterator[Phrase]:
    actions = [*(phrase for phrase in written if phrase.kind == "when")]
    actions += (unwritten := [*_whens(tariff, actions)])
    taken = {(phrase.kind, phrase.words.lower()) for phrase in written}
    offers = [
        *_givens(tariff, actions, written),
        *([action] for action in unwritten),
        *_thens(tariff, written),
    ]
    # Each offer is a choice of wordings, as two things may have one label.
    for wordings in offers:
        for phrase in wordings:
            if (key := (phrase.kind, phrase.words.lower())) not in taken:
                taken.add(key)
                yield replace(phrase, is_from_label=True)
                break


def _whens(tariff: Tariff, written: Sequence[Phrase]) -> Iterator[Phrase]:
    amounts = [calculation.amount for calculation in tariff.calculations.values()]
    for name, calculation in tariff.calculations.items():
        if not any(name in phrase.calculations for phrase in written):
            is_own = calculation.amount and amounts.count(calculation.amount) == 1
            noun = _words(str(calculation.amount) if is_own else _name(name))
            yield when(f"the {noun} {_verb(noun)} calculated", name)


def _givens(
    tariff: Tariff, actions: Sequence[Phrase], written: Sequence[Phrase]
) -> Iterator[list[Phrase]]:
    said = {path for phrase in written if phrase.kind == "given" for path in phrase.paths}
    for action in actions:
        case = tariff.calculation(action.calculations[0]).case
        for full, field in case.leaves():
            short = full.removeprefix(f"{action.within}.")
            path = full if case.find(short) else short
            if path not in said:
                said.add(path)
                record = case.find(full.rpartition(".")[0]) if "." in path else None
                yield [_given(label, path, field) for label in _labels(field, record, path)]


def _labels(field: Field, record: Field | None, path: str) -> list[str]:
    """A member of a family is named with it: "Staff" alone says little."""
    family = f" under {_words(record.about.label)}" if record else ""
    return [f"{_words(field.about.label)}{family}", _name(path)]


def _given(label: str, path: str, field: Field) -> Phrase:
    if field.item.kind == "record":
        return given(f"{'these' if _verb(label) == 'are' else 'this'} {label}:", table=path)
    return given(_sentence(label, path, is_flag=field.kind == "flag"))


def _thens(tariff: Tariff, written: Sequence[Phrase]) -> Iterator[list[Phrase]]:
    expecting = [phrase for phrase in written if phrase.kind == "then"]
    amounts: dict[str, tuple[str, ...]] = {}
    figures: dict[str, Figure] = {}
    for name, calculation in tariff.calculations.items():
        own = (p for p in expecting if name in p.calculations or not p.calculations)
        said = {path for phrase in own for path in phrase.paths}
        if calculation.amount and "amount" not in said:
            amounts[calculation.amount] = (*amounts.get(calculation.amount, ()), name)
        figures |= {path: f for path, f in calculation.figures.items() if path not in said}
    for label, names in amounts.items():
        nouns = (_words(label), f"amount of the {_name(names[0])}")
        yield [then(_sentence(noun, "amount"), of=names) for noun in nouns]
    for path, figure in figures.items():
        yield [
            then(f"the {noun} {_verb(noun)}:", table=path)
            if figure.columns
            else then(_sentence(noun, path))
            for noun in (_words(figure.label), f"figure {_name(path)}")
        ]


def _sentence(label: str, path: str, *, is_flag: bool = False) -> str:
    if is_flag:
        return f'the answer to "{label}" is {{{path}}}'
    if re.search(rf" ({_PREPOSITIONS})$", label):
        return f"{label} {{{path}}}"
    return f"the {label} {_verb(label)} {{{path}}}"


def _verb(noun: str) -> str:
    head = re.split(rf",| (?:{_PREPOSITIONS}) ", noun)[0]
    return "are" if re.search(r"[^siu]s$", head) else "is"


def _name(path: str) -> str:
    return re.sub(r"[-_.]", " ", path)


def _words(label: str) -> str:
    """A label as it runs on in a sentence, without the signs that mean something in a step."""
    plain = " ".join(re.sub(r'[{}()<>|"]', " ", label).split())
    plain = plain if plain[1:2].isupper() else plain[:1].lower() + plain[1:]
    return re.sub("^to ", "amount to ", plain.removeprefix("the "))
