"""Finding the phrase that a step means, among the common ones and its tariff's own."""

from functools import cache, lru_cache
from importlib import import_module

from tariffbook.core.phrases import Phrase, StepKind, best_match
from tariffbook.scenarios.steps import common
from tariffbook.tariffs import package_of, tariff_ids


@cache
def phrases_of(tariff_id: str) -> tuple[Phrase, ...]:
    """A tariff's own phrases."""
    return tuple(import_module(f"{package_of(tariff_id)}.steps").PHRASES)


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
