"""The corridor: every premium that some allowed choice of coefficients gives lies within it."""

from collections.abc import Iterator

from tariffbook.core.money import ONE, rounded
from tariffbook.core.working import Working
from tariffbook.tariffs.ru_valuers.inputs import LABELS, CorridorCase
from tariffbook.tariffs.ru_valuers.premium import apply_term, base_premium
from tariffbook.tariffs.ru_valuers.sum_coefficient import allowed_range, sum_ratio
from tariffbook.tariffs.ru_valuers.tables import FEATURES, SCALES, Range, circumstances_of


def premium_bounds(case: CorridorCase, work: Working) -> None:
    """Take each coefficient at either end of its range, or leave it out if that goes further."""
    base_premium(case, work)
    apply_term(case.term_months, work)
    lowest = highest = work.total
    for cited, name, (least, greatest) in open_ranges(case, work):
        down, up = min(least, ONE), max(greatest, ONE)
        lowest, highest = lowest * down, highest * up
        label = "{} coefficient, {} to {} or left out: lowest × {} = {}; highest × {} = {}"
        work.show(cited, label, name, least, greatest, down, lowest, up, highest)
    lowest, highest = rounded(lowest), rounded(highest)
    work.show("money", "Rounded half-up to 0.01: from {:RUB} to {:RUB}", lowest, highest)
    work.report(lowest=lowest, highest=highest)
    if case.charged is not None:
        work.report(within=lowest <= case.charged <= highest)


def open_ranges(case: CorridorCase, work: Working) -> Iterator[tuple[str, str, Range]]:
    """The clause, name and range of each coefficient that the insurer may apply."""
    scale = SCALES[case.insured]
    if allowed := allowed_range(scale, sum_ratio(case, work)):
        yield scale.clause, "Sum", allowed
    else:
        work.note(scale.clause, "The sum lies below the table, so no sum coefficient is open to it")
    features = {factor: row for factor, row in FEATURES.items() if factor in case.features}
    for factor, (cited, allowed) in (features | circumstances_of(case.insured)).items():
        yield cited, LABELS[factor], allowed
