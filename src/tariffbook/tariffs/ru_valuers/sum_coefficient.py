"""The coefficient for the size of the sum insured."""

from decimal import Decimal

from tariffbook.core.bands import first_unpassed
from tariffbook.core.display import worded
from tariffbook.core.errors import Refused
from tariffbook.core.working import Working
from tariffbook.tariffs.ru_valuers.inputs import Contract, QuoteCase
from tariffbook.tariffs.ru_valuers.tables import BASES, SCALES, Range, Scale


def sum_ratio(case: Contract, work: Working) -> Decimal:
    """The sum insured over the base sum."""
    base_sum = BASES[case.insured].sum_insured
    ratio = case.sum_insured / base_sum
    work.show("2.1", "The sum insured is {} times the base sum of {:RUB}", ratio, base_sum)
    work.report(sum_ratio=ratio)
    return ratio


def allowed_range(scale: Scale, ratio: Decimal) -> Range | None:
    """The least and greatest coefficient of the band, or of both bands on an edge."""
    ends = [end for band in scale.bands if band.low <= ratio <= band.high for end in band.value]
    if ratio > scale.bands[-1].high:
        ends = list(scale.beyond)
    return (min(ends), max(ends)) if ends else None


def apply_sum_coefficient(case: QuoteCase, work: Working) -> None:
    """Multiply by the insurer's own coefficient, or else by the interpolated one."""
    ratio, scale = sum_ratio(case, work), SCALES[case.insured]
    if not case.apply_sum_coefficient:
        work.show("2.1", "The insurer applies no sum coefficient")
        return
    allowed = allowed_range(scale, ratio)
    if allowed is None:
        message = "The table starts at a ratio of {}, and this sum's is {}"
        raise Refused(scale.clause, worded(message, scale.bands[0].low, ratio))
    if case.sum_coefficient is not None:
        coefficient = case.sum_coefficient
        apply_within(scale.clause, "Sum", coefficient, allowed, work)
    elif ratio > scale.bands[-1].high:
        message = (
            "Above a ratio of {} nothing can be interpolated: give a sum coefficient of {} to {}"
        )
        raise Refused(scale.clause, worded(message, scale.bands[-1].high, *allowed))
    else:
        coefficient = interpolate(scale, ratio, work)
    work.report(sum_coefficient=coefficient)


def interpolate(scale: Scale, ratio: Decimal, work: Working) -> Decimal:
    """The coefficient at the ratio's place within its band, unrounded."""
    low, high, (first, last) = first_unpassed(scale.bands, ratio)
    if work.reads("interpolation", "linear"):
        line = "a straight line"
        coefficient = first + (last - first) * (ratio - low) / (high - low)
    else:
        line = "a straight line between logarithms"
        coefficient = first * (last / first) ** ((ratio / low).ln() / (Decimal(high) / low).ln())
    label = "Sum coefficient in the band {} to {}, on {} from {} to {}"
    work.multiply(scale.clause, coefficient, label, low, high, line, first, last)
    return coefficient


def apply_within(
    cited: str, name: str, coefficient: Decimal, allowed: Range, work: Working
) -> None:
    """Multiply by a coefficient that the insurer chose, if its range allows it."""
    least, greatest = allowed
    if not least <= coefficient <= greatest:
        message = "{} coefficient {} is outside its range of {} to {}"
        raise Refused(cited, worded(message, name, coefficient, least, greatest))
    work.multiply(cited, coefficient, "{} coefficient, chosen from {} to {}", name, least, greatest)
