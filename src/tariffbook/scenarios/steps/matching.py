"""Finding the phrase that a step means, among the common ones and its tariff's own."""

from contextlib import suppress
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from tariffbook.core.calculating.tariff_lint import require_sound_phrases
from tariffbook.core.faults import BrokenTariff, blaming
from tariffbook.core.inputs.fields import Field
from tariffbook.core.phrases import Phrase, StepKind, best_match
from tariffbook.files.errors import FileProblem
from tariffbook.project import current_project
from tariffbook.scenarios.as_typed import unquoted
from tariffbook.scenarios.steps import common
from tariffbook.scenarios.steps.from_labels import phrases_from_labels
from tariffbook.scenarios.steps.givens import path_in
from tariffbook.tariffs import load_tariff, optional_module, tariff_ids


@cache
def phrases_of(tariff_id: str) -> tuple[Phrase, ...]:
    """A tariff's own phrases: those of its steps.py, if it has one, and the rest from labels."""
    tariff, steps = load_tariff(tariff_id), optional_module(tariff_id, "steps")
    written: Any = getattr(steps, "PHRASES", None) if steps else ()
    with blaming(tariff.package, "steps.py does not read"):
        require_sound_phrases(tariff, written)
    return (*written, *phrases_from_labels(tariff, written))


def fault_of(tariff_id: str) -> BrokenTariff | None:
    """What keeps its scenarios from running, if anything does."""
    try:
        phrases_of(tariff_id)
    except BrokenTariff as fault:
        return fault
    return None


def tariffs_at_hand() -> tuple[str, ...]:
    """Those that a file may be about, though it does not say: in a project, only its own."""
    return _at_hand(Path.cwd(), tariff_ids())


@lru_cache(maxsize=8)
def _at_hand(folder: Path, installed: tuple[str, ...]) -> tuple[str, ...]:
    with suppress(FileProblem):
        if not (project := current_project(folder)).is_ours:
            installed = project.tariffs
    return tuple(tariff_id for tariff_id in installed if not fault_of(tariff_id))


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
    if not (found := best_match(phrases, text) or best_match(phrases, as_typed)):
        return None
    phrase, values = found
    # Where the phrase has quotation marks of its own, any others are part of the value.
    bare = (slot for slot in values if f'"{{{slot}}}"' not in phrase.text)
    return phrase, values | {slot: unquoted(values[slot]) for slot in bare}


def is_any_phrase(kind: StepKind, text: str) -> bool:
    """Whether some tariff knows the step."""
    return any(find_phrase(tariff_id, kind, text) for tariff_id in tariffs_at_hand())
