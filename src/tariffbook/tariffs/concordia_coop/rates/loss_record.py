"""Discounts and loadings for the years before the contract: § 5 ust. 4."""

from decimal import Decimal

from tariffbook.authoring import (
    SHARE,
    ZERO,
    Band,
    Figure,
    InvalidCase,
    clause,
    first_unpassed,
    has_percent_sign,
    last_begun,
)
from tariffbook.tariffs.concordia_coop.parameters import Work
from tariffbook.tariffs.concordia_coop.scope.application import STATED_WINDOWS, QuoteCase, nested
from tariffbook.tariffs.concordia_coop.scope.cover_year import MONTHS_PER_YEAR

# Not printed: loss ratios are given in whole percent, and rules take them as fractions.
POINT = Decimal("0.01")


Ratios = dict[int, Decimal]
"""Loss ratios as fractions, by the months of their window."""

# Not printed: they decide only whether a note is given.
LEAST_LIKELY_RATIO, MOST_LIKELY_FALL_IN_PREMIUM = 5, 2

ADJUSTMENT_FIGURES = {
    "adjustable_premium": Figure("Nominal premium under clause 5.2", "PLN"),
    "loss_ratio_12m": Figure("Loss ratio over 12 months", "%"),
    "loss_ratio_24m": Figure("Loss ratio over 24 months", "%"),
    "loss_ratio_36m": Figure("Loss ratio over 36 months", "%"),
    "discount": Figure("Discount", SHARE),
    "loading": Figure("Loading", SHARE),
}


def adjust(policy: QuoteCase, work: Work) -> Decimal:
    """Take the best discount, and add any loading, on all that is priced so far."""
    nominal, ratios = work.total, loss_ratios(policy, work)
    work.show("5.1", "Nominal premium of the lines above: {nominal:PLN}", nominal=nominal)
    short, long = yearly_discount(ratios, work), long_record_discount(ratios, work)
    if discount := max(long, short):
        under = clause("5.4.2") if discount == long else clause("5.4.1")
        label = "The best discount earned: {discount} of {nominal:PLN}"
        work.add(under, -discount * nominal, label, discount=discount, nominal=nominal)
    if loading := yearly_loading(ratios, bool(short), work):
        label = "Loading of {loading} on {nominal:PLN}"
        work.add("5.4.4", loading * nominal, label, loading=loading, nominal=nominal)
    work.report(adjustable_premium=nominal, discount=discount, loading=loading)
    return discount


def loss_ratios(policy: QuoteCase, work: Work) -> Ratios:
    """As stated, or the claims paid in each window as a share of its nominal premiums."""
    ratios = {months: ratio * POINT for months, ratio in policy.stated_ratios().items()}
    claims = premiums = ZERO
    for years, year in enumerate(policy.loss_record, start=1):
        months = years * MONTHS_PER_YEAR
        claims, premiums = claims + year.claims, premiums + year.nominal_premium
        ratios[months] = claims / premiums
        label = "Over {months} months, claims of {claims:PLN} on nominal premiums of {premiums:PLN}"
        work.show("5.4.5", label, months=months, claims=claims, premiums=premiums)
    if ratios:
        check_windows(ratios, work)
    work.report(**{f"loss_ratio_{m}m": ratios[m] / POINT for m in STATED_WINDOWS if m in ratios})
    return ratios


def check_windows(ratios: Ratios, work: Work) -> None:
    """A record is given in whole years, and for no more of them than any rule looks at."""
    printed = work.printed
    windows = {
        printed.discount_window: clause("5.4.1"),
        printed.loading_window: clause("5.4.4"),
        **dict.fromkeys(printed.long_record_discounts, clause("5.4.2")),
    }
    for months, under in windows.items():
        if months % MONTHS_PER_YEAR:
            message = "A loss record is given in whole years, so it has no ratio over {months}"
            raise work.refusal(under, message, months=months)
    if max(ratios) > (longest := max(*windows, *STATED_WINDOWS)):
        raise InvalidCase("loss_record", f"takes only the last {longest // MONTHS_PER_YEAR} years")


def yearly_discount(ratios: Ratios, work: Work) -> Decimal:
    """The discount of the lowest threshold that the last year stays under."""
    if (ratio := ratios.get(work.printed.discount_window)) is None:
        work.show("5.4.1", "No loss ratio over {discount_window} is given")
        return ZERO
    table = work.printed.discounts
    edge = min((edge for edge in table if ratio < edge), default=max(table))
    side, discount = ("under", table[edge]) if ratio < edge else ("not under", ZERO)
    label = "Loss ratio over {discount_window} of {ratio:%} is {side} {edge} and earns {discount:%}"
    work.show("5.4.1", label, ratio=ratio, side=side, edge=edge, discount=discount)
    return discount


def long_record_discount(ratios: Ratios, work: Work) -> Decimal:
    """The best discount that a good long window earns."""
    good = {months for months, ratio in ratios.items() if ratio < work.printed.long_record_ratio}
    best = ZERO
    for months, discount in work.printed.long_record_discounts.items():
        if months not in ratios:
            continue
        shorter = range(MONTHS_PER_YEAR, months, MONTHS_PER_YEAR)
        if months not in good:
            verdict = work.words("is not under {long_record_ratio}")
        elif work.reads("long-record", "every-window") and not good.issuperset(shorter):
            verdict = work.words("is under {long_record_ratio}, but not every shorter one is")
        else:
            verdict = work.words("is under {long_record_ratio} and earns {earns}", earns=discount)
            best = max(best, discount)
        label = "Loss ratio over {months} of {ratio:%} {verdict}"
        work.show("5.4.2", label, months=months, ratio=ratios[months], verdict=verdict)
    return best


def yearly_loading(ratios: Ratios, is_discounted: bool, work: Work) -> Decimal:
    """The loading for the last year. That there is none goes without saying after a discount."""
    window, table = work.printed.loading_window, work.printed.loadings
    if (ratio := ratios.get(window)) is None:
        return ZERO
    if (band := loading_band(ratio, work)) is None:
        if not is_discounted:
            label = "{ratio:%} is below every band and draws no loading"
            work.show("5.4.4", label, ratio=ratio, uses=(window, *table))
        return ZERO
    place = work.words("goes to the band {low} to {high}", low=band.low / POINT, high=band.high)
    if band.is_open:
        is_printed = work.reads("loading-gaps", "lower-band")
        tops = [] if is_printed else [other.high for other in table if other != band]
        place = work.words("is above {edge}", edge=max(tops, default=band.low))
    label = "{ratio:%} {place} and draws a loading of {loading}"
    work.show("5.4.4", label, ratio=ratio, place=place, loading=table[band], uses=(window, band))
    return table[band]


def loading_band(ratio: Decimal, work: Work) -> Band | None:
    """The printed bands leave gaps: between them, and of a point below the first."""
    table = work.printed.loadings
    if (above := first_unpassed(table, ratio)) is None:
        message = "The loadings end at a loss ratio of {top}, below {ratio:%}"
        raise work.refusal("5.4.4", message, top=max(table).high, ratio=ratio)
    below = last_begun(table, ratio)
    is_in_gap = below or (ratio > above.low - POINT and not above.is_open)
    return above if is_in_gap and work.reads("loading-gaps", "upper-band") else below


def warn_of_loss_record(policy: QuoteCase, work: Work) -> None:
    """Ratios that look like fractions, that hardly fit together, or that lack the last year."""
    ratios, last_year = policy.stated_ratios(), work.printed.discount_window
    for months, ratio in ratios.items():
        under = clause("5.4.1") if months == last_year else clause("5.4.2")
        warn_of_fraction(under, f"over {months} months", ratio, work)
    for few, recent, many, overall in nested(ratios):
        if recent * few > overall * many * MOST_LIKELY_FALL_IN_PREMIUM:
            text = (
                "Loss ratios of {recent}% over {few} months and {overall}% over {many} fit "
                "together only if premiums were once far higher. Both are used as given"
            )
            work.note("5.4.2", text, recent=recent, few=few, overall=overall, many=many)
    if ratios and last_year not in ratios:
        text = (
            "With no loss ratio over {discount_window}, "
            "the last year earns no discount and no loading"
        )
        work.note("5.4.1", text)


def warn_of_fraction(under: str, period: str, ratio: Decimal, work: Work) -> None:
    """A small ratio with no percent sign may have been meant as a fraction."""
    if 0 < ratio < LEAST_LIKELY_RATIO and not has_percent_sign(ratio):
        text = (
            "The loss ratio {period} is taken as {ratio}%. "
            "If {ratio:%} was meant, write that, with its sign"
        )
        work.note(under, text, period=period, ratio=ratio)
