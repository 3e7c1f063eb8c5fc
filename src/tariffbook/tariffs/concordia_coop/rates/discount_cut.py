"""The cut in the discount after a bad first half-year: § 5 ust. 4 pkt 3."""

from datetime import date
from decimal import Decimal

from tariffbook.authoring import ZERO
from tariffbook.tariffs.concordia_coop.parameters import Work
from tariffbook.tariffs.concordia_coop.rates.loss_record import POINT
from tariffbook.tariffs.concordia_coop.scope.cover_year import (
    MONTHS_PER_HALF,
    MONTHS_PER_QUARTER,
    MONTHS_PER_YEAR,
    Period,
    months_of_cover,
)

Charged = list[tuple[date, Decimal]]
"""Nominal premiums, each with the first of the days that it is for."""


def cut_period(ratio: Decimal | None, year: Period, work: Work) -> Period | None:
    """The days with a cut discount, if the first half-year was bad enough."""
    after, lasts = work.printed.cut_after, work.printed.cut_lasts
    if ratio is None or ratio * POINT <= work.printed.cut_ratio:
        return None
    if after % MONTHS_PER_QUARTER or lasts % MONTHS_PER_QUARTER or after + lasts > MONTHS_PER_YEAR:
        message = (
            "Turnover is settled by the quarters of the year, "
            "so no cut can last {cut_lasts} after the first {cut_after}"
        )
        raise work.refusal("5.4.3", message)
    return months_of_cover(year.first, after, lasts)


def cut_discount(
    discount: Decimal, ratio: Decimal | None, charged: Charged, year: Period, work: Work
) -> None:
    """Take back part of the discount on the nominal premium of the days that the cut lasts."""
    printed, later, cut = work.printed, discount, cut_period(ratio, year, work)
    opening = "First half-year" if printed.cut_after == MONTHS_PER_HALF else "First {cut_after}"
    first = work.words(opening + " at {loss_ratio_first_half}", uses=printed.cut_after)
    if cut and discount:
        share = printed.discount_cut
        later -= discount * share if work.reads("discount-cut", "halved") else min(discount, share)
        nominal = sum((premium for day, premium in charged if cut.holds(day)), ZERO)
        span = "from {first}" if cut.last == year.last else "from {first} to {last}"
        days = work.words(span, first=cut.first, last=cut.last, uses=(share, printed.cut_lasts))
        label = (
            "{first}, above {cut_ratio}: "
            "{days} the discount on {nominal:PLN} is {later:%}, not {discount:%}"
        )
        figures = {"first": first, "days": days, "nominal": nominal, "later": later}
        work.add("5.4.3", (discount - later) * nominal, label, discount=discount, **figures)
    elif cut:
        label = "{first}, but there is no discount to cut"
        work.show("5.4.3", label, first=first, uses=printed.cut_ratio)
    elif ratio is not None:
        work.show("5.4.3", "{first}, not above {cut_ratio}: no cut", first=first)
    elif discount:
        work.note("5.4.3", "With no loss ratio of the first half-year, the discount holds all year")
    work.report(second_half_discount=later)
