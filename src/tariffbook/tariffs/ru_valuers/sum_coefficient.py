"""The coefficient for the size of the sum insured."""

from decimal import Decimal

from tariffbook.authoring import Band, Range, clause, last_begun
from tariffbook.tariffs.ru_valuers.inputs import Contract, QuoteCase
from tariffbook.tariffs.ru_valuers.parameters import Scale, Work


def place_in_scale(case: Contract, work: Work) -> tuple[str, Scale, Decimal]:
    """The clause and table for the insured's kind, and the sum insured over the base sum."""
    printed = work.printed
    if case.insured == "organisation":
        cited, scale, base = clause("2.1.2"), printed.firm_sum_coefficients, printed.firm_base_sum
    else:
        cited, scale = clause("2.1.1"), printed.individual_sum_coefficients
        base = printed.individual_base_sum
    ratio = case.sum_insured / base
    label = "The sum insured is {ratio} times the base sum of {base}"
    work.show("2.1", label, ratio=ratio, base=base)
    work.report(sum_ratio=ratio)
    return cited, scale, ratio


def allowed_range(scale: Scale, ratio: Decimal) -> Range | None:
    """The least and greatest coefficient of the band, or of both bands on an edge."""
    ends = [end for band, allowed in scale.items() if band.holds(ratio) for end in allowed]
    return Range(min(ends), max(ends)) if ends else None


def apply_sum_coefficient(case: QuoteCase, work: Work) -> None:
    """Multiply by the insurer's own coefficient, or else by the interpolated one."""
    cited, scale, ratio = place_in_scale(case, work)
    if not case.apply_sum_coefficient:
        work.show("2.1", "The insurer applies no sum coefficient")
        return
    if (allowed := allowed_range(scale, ratio)) is None:
        message = "The table starts at a ratio of {low}, and this sum's is {ratio}"
        if last_begun(scale, ratio):
            message = "The table has no band for this sum's ratio of {ratio}"
        raise work.refusal(cited, message, low=min(scale).low, ratio=ratio)
    band = next(band for band in scale if band.holds(ratio))
    if case.sum_coefficient is not None:
        coefficient = case.sum_coefficient
        apply_within(cited, "Sum", coefficient, allowed, work)
    elif band.is_open:
        message = (
            "Above a ratio of {low} nothing can be interpolated: "
            "give a sum coefficient of {allowed}"
        )
        raise work.refusal(cited, message, low=band.low, allowed=allowed)
    else:
        coefficient = interpolate(cited, band, scale[band], ratio, work)
    work.report(sum_coefficient=coefficient)


def interpolate(cited: str, band: Band, ends: Range, ratio: Decimal, work: Work) -> Decimal:
    """The coefficient at the ratio's place within its band, unrounded."""
    (low, high), (first, last) = band, ends
    if work.reads("interpolation", "linear"):
        line = "a straight line"
        coefficient = first + (last - first) * (ratio - low) / (high - low)
    else:
        line = "a straight line between logarithms"
        coefficient = first * (last / first) ** ((ratio / low).ln() / (high / low).ln())
    label = "Sum coefficient in the band {band}, on {line} from {ends}"
    work.multiply(cited, coefficient, label, band=band, line=line, ends=ends)
    return coefficient


def apply_within(cited: str, name: str, chosen: Decimal, allowed: Range, work: Work) -> None:
    """Multiply by a coefficient that the insurer chose, if its range allows it."""
    if not allowed.first <= chosen <= allowed.last:
        message = "{name} coefficient {chosen} is outside its range of {allowed}"
        raise work.refusal(cited, message, name=name, chosen=chosen, allowed=allowed)
    label = "{name} coefficient, chosen from {allowed}"
    work.multiply(cited, chosen, label, name=name, allowed=allowed)
