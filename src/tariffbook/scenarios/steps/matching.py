"""Finding the phrase that a step means, among the common ones and its tariff's own."""

from functools import cache, lru_cache
from importlib import import_module
from importlib.util import find_spec

from tariffbook.core.fields import Field
from tariffbook.core.phrases import Phrase, StepKind, best_match
from tariffbook.scenarios.steps import common
from tariffbook.scenarios.steps.from_labels import phrases_from_labels
from tariffbook.scenarios.steps.givens import path_in
from tariffbook.tariffs import load_tariff, package_of, tariff_ids


@cache
def phrases_of(tariff_id: str) -> tuple[Phrase, ...]:
    """A tariff's own phrases: those of its steps.py, if it has one, and the rest from labels."""
    module = f"{package_of(tariff_id)}.steps"
    written = tuple(import_module(module).PHRASES) if find_spec(module) else ()
    return (*written, *phrases_from_labels(load_tariff(tariff_id), written))


@cache
def givens_of(tariff_id: str, calculation: str) -> dict[Phrase, dict[str, Field]]:
    """The Givens that a calculation reads all of, with the inputs that each sets, by path."""
    phrases, case = phrases_of(tariff_id), load_tariff(tariff_id).calculation(calculation).case
    givens = {}
    for action in (p for p in phrases if p.kind == "when" and calculation in p.calculations):
        for phrase in (phrase for phrase in phrases if phrase.kind == "given"):
            paths = [path_in(case, path, action.within) for path in phrase.paths]
            fields = {path: field for path in paths if (field := case.find(path))}
            if len(fields) == len(paths):
                givens[phrase] = fields
    return givens


def phrases_for(tariff_id: str | None) -> tuple[Phrase, ...]:
    """All that a scenario may say once it has named this tariff."""
    return common.PHRASES + (phrases_of(tariff_id) if tariff_id else ())


@lru_cache(maxsize=50_000)
def find_phrase(
    tariff_id: str | None, kind: StepKind, text: str
) -> tuple[Phrase, dict[str, str]] | None:
    phrases = [phrase for phrase in phrases_for(tariff_id) if phrase.kind == kind]
    as_typed = text.removesuffix(".").replace("–", "-")
    return best_match(phrases, text) or best_match(phrases, as_typed)


def is_any_phrase(kind: StepKind, text: str) -> bool:
    """Whether some tariff knows the step."""
    return any(find_phrase(tariff_id, kind, text) for tariff_id in tariff_ids())
