"""The corridor: every premium that some allowed choice of coefficients gives lies within it."""

from collections.abc import Iterator

from tariffbook.authoring import ONE, Range, last_begun, rounded
from tariffbook.tariffs.ru_valuers.inputs import LABELS, CorridorCase
from tariffbook.tariffs.ru_valuers.parameters import Work
from tariffbook.tariffs.ru_valuers.premium import (
    apply_term,
    base_premium,
    circumstance_ranges,
    feature_ranges,
)
from tariffbook.tariffs.ru_valuers.sum_coefficient import allowed_range, place_in_scale


def premium_bounds(case: CorridorCase, work: Work) -> None:
    """Take each coefficient at either end of its range, or leave it out if that goes further."""
    base_premium(case, work)
    apply_term(case.term_months, work)
    low = high = work.total
    for cited, name, allowed in open_ranges(case, work):
        down, up = min(allowed.first, ONE), max(allowed.last, ONE)
        low, high = low * down, high * up
        label = (
            "{name} coefficient, {allowed} or left out: "
            "lowest × {down} = {low}; highest × {up} = {high}"
        )
        work.show(cited, label, name=name, allowed=allowed, down=down, low=low, up=up, high=high)
    low, high = rounded(low), rounded(high)
    work.show("money", "Rounded half-up to 0.01: from {low:RUB} to {high:RUB}", low=low, high=high)
    work.report(lowest=low, highest=high)
    if case.charged is not None:
        within = low <= case.charged <= high
        place = "within" if within else "outside"
        work.show("corridor", "The charge of {charged} lies {place} the corridor", place=place)
        work.report(within=within)


def open_ranges(case: CorridorCase, work: Work) -> Iterator[tuple[str, str, Range]]:
    """The clause, name and range of each coefficient that the insurer may apply."""
    cited, scale, ratio = place_in_scale(case, work)
    if allowed := allowed_range(scale, ratio):
        yield cited, "Sum", allowed
    else:
        side = "beyond" if last_begun(scale, ratio) else "below"
        text = "The sum lies {side} the table, so no sum coefficient is open to it"
        work.note(cited, text, side=side)
    named = {name: row for name, row in feature_ranges(work).items() if name in case.features}
    for factor, (cited, allowed) in (named | circumstance_ranges(case, work)).items():
        yield cited, LABELS[factor], allowed
