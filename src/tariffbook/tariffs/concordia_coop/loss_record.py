"""Discounts and loadings for the loss record: § 5 ust. 4."""

from datetime import date
from decimal import Decimal

from tariffbook.core.bands import Band, first_unpassed, last_begun
from tariffbook.core.money import ZERO, percent
from tariffbook.core.working import Working
from tariffbook.tariffs.concordia_coop.policy_inputs import WINDOW_MONTHS, QuoteCase

LAST_YEAR = min(WINDOW_MONTHS)

# Loss ratio over 12 months under, in percent: discount.
DISCOUNTS = {50: percent("30"), 60: percent("20"), 70: percent("15"), 80: percent("10")}

# Months with a loss ratio under LONG_RECORD_RATIO: discount.
LONG_RECORD_DISCOUNTS = {24: percent("40"), 36: percent("50")}
LONG_RECORD_RATIO = 50

# A first half-year with a loss ratio above this, in percent, cuts the discount.
CUT_ABOVE, DISCOUNT_CUT = 100, percent("50")

# Loss ratio over 12 months, in percent: loading.
LOADINGS = (
    Band(201, 300, percent("50")),
    Band(301, 400, percent("70")),
)
TOP_LOADING_ABOVE, TOP_LOADING = 401, percent("100")
# Not printed: where the gap below the first band begins.
NO_LOADING_UP_TO = 200


def adjust(policy: QuoteCase, work: Working) -> Decimal:
    """Take the best discount, and add any loading, on all that is priced so far."""
    nominal, ratios = work.total, loss_ratios(policy, work)
    work.show("5.1", "Nominal premium of the lines above: {:PLN}", nominal)
    short, long = yearly_discount(ratios, work), long_record_discount(ratios, work)
    if discount := long or short:
        label = "The best discount earned: {:%} of {:PLN}"
        work.add("5.4.2" if long else "5.4.1", -discount * nominal, label, discount, nominal)
    # A year that earns a discount is far below every loading, which need not be mentioned.
    loading = ZERO if short else yearly_loading(ratios, work)
    if loading:
        work.add("5.4.4", loading * nominal, "Loading of {:%} on {:PLN}", loading, nominal)
    work.report(adjustable_premium=nominal, discount=discount, loading=loading)
    return discount


def loss_ratios(policy: QuoteCase, work: Working) -> dict[int, Decimal]:
    """By months of the window: as stated, or claims paid as a percentage of nominal premiums."""
    ratios, claims, premiums = policy.stated_ratios(), ZERO, ZERO
    for months, year in zip(WINDOW_MONTHS, policy.loss_record, strict=False):
        claims, premiums = claims + year.claims, premiums + year.nominal_premium
        ratios[months] = claims * 100 / premiums
        label = "Over {} months, claims of {:PLN} on nominal premiums of {:PLN}"
        work.show("5.4.5", label, months, claims, premiums)
    work.report(**{f"loss_ratio_{months}m": ratio for months, ratio in ratios.items()})
    return ratios


def yearly_discount(ratios: dict[int, Decimal], work: Working) -> Decimal:
    """The discount of the lowest threshold that the last 12 months stay under."""
    if (ratio := ratios.get(LAST_YEAR)) is None:
        work.show("5.4.1", "No loss ratio over {} months is given", LAST_YEAR)
        return ZERO
    label = "Loss ratio over {} months of {}% is {} {}% and earns {:%}"
    for threshold, discount in DISCOUNTS.items():
        if ratio < threshold:
            work.show("5.4.1", label, LAST_YEAR, ratio, "under", threshold, discount)
            return discount
    work.show("5.4.1", label, LAST_YEAR, ratio, "not under", max(DISCOUNTS), ZERO)
    return ZERO


def long_record_discount(ratios: dict[int, Decimal], work: Working) -> Decimal:
    """The discount of the longest good window. It replaces the yearly one."""
    good = {months for months, ratio in ratios.items() if ratio < LONG_RECORD_RATIO}
    best = ZERO
    for months, discount in LONG_RECORD_DISCOUNTS.items():
        if months not in ratios:
            continue
        shorter = WINDOW_MONTHS[: WINDOW_MONTHS.index(months)]
        figures = months, ratios[months], LONG_RECORD_RATIO
        if months not in good:
            work.show("5.4.2", "Loss ratio over {} months of {}% is not under {}%", *figures)
        elif work.reads("long-record", "every-window") and not good.issuperset(shorter):
            label = "Loss ratio over {} months of {}% is under {}%, but not every shorter one is"
            work.show("5.4.2", label, *figures)
        else:
            label = "Loss ratio over {} months of {}% is under {}% and earns {:%}"
            work.show("5.4.2", label, *figures, discount)
            best = discount
    return best


def is_discount_cut(first_half_ratio: Decimal | None) -> bool:
    """Whether the first six months were bad enough to cut the discount for the next six."""
    return first_half_ratio is not None and first_half_ratio > CUT_ABOVE


def cut_discount(
    discount: Decimal, ratio: Decimal | None, since: date, nominal: Decimal, work: Working
) -> None:
    """Take back part of the discount on the nominal premium of the second half-year."""
    later = discount
    if is_discount_cut(ratio) and not discount:
        work.show("5.4.3", "First half-year at {}%, but there is no discount to cut", ratio)
    elif is_discount_cut(ratio):
        is_halved = work.reads("discount-cut", "halved")
        later -= discount * DISCOUNT_CUT if is_halved else min(discount, DISCOUNT_CUT)
        label = (
            "First half-year at {}%, above {}%: from {} the discount on {:PLN} is {:%}, not {:%}"
        )
        figures = ratio, CUT_ABOVE, since, nominal, later, discount
        work.add("5.4.3", (discount - later) * nominal, label, *figures)
    elif ratio is not None:
        work.show("5.4.3", "First half-year at {}%, not above {}%: no cut", ratio, CUT_ABOVE)
    elif discount:
        work.note("5.4.3", "With no loss ratio of the first half-year, the discount holds all year")
    work.report(second_half_discount=later)


def yearly_loading(ratios: dict[int, Decimal], work: Working) -> Decimal:
    """The loading for the last 12 months. The printed bands leave gaps."""
    if (ratio := ratios.get(LAST_YEAR)) is None:
        return ZERO
    if work.reads("loading-gaps", "lower-band"):
        is_loaded = ratio >= LOADINGS[0].low
        top, find_band = Decimal(TOP_LOADING_ABOVE), last_begun
    else:
        is_loaded = ratio > NO_LOADING_UP_TO
        top, find_band = Decimal(LOADINGS[-1].high), first_unpassed
    if not is_loaded:
        work.show("5.4.4", "{}% is below every band and draws no loading", ratio)
        return ZERO
    if ratio > top:
        work.show("5.4.4", "{}% is above {}% and draws a loading of {:%}", ratio, top, TOP_LOADING)
        return TOP_LOADING
    low, high, loading = find_band(LOADINGS, ratio)
    label = "{}% goes to the band {} to {}% and draws a loading of {:%}"
    work.show("5.4.4", label, ratio, low, high, loading)
    return loading
