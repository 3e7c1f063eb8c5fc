"""The annual premium, in the order of the original."""

from bisect import bisect
from datetime import date
from decimal import Decimal

from tariffbook.core.bands import Band, first_unpassed, last_begun
from tariffbook.core.display import worded
from tariffbook.core.errors import Refused
from tariffbook.core.money import ONE, ZERO, percent
from tariffbook.core.working import Working
from tariffbook.tariffs.pzu_appraisers.history import YEARS_PER_PERIOD, record_of_cover
from tariffbook.tariffs.pzu_appraisers.inputs import QuoteCase

FIRST_YEAR, LAST_YEAR = 2014, 2016

# Guarantee sum in EUR: annual premium in PLN.
BASE_PREMIUMS: dict[Decimal | int, Decimal] = {
    25_000: Decimal(210),
    50_000: Decimal(330),
    75_000: Decimal(465),
    100_000: Decimal(570),
    125_000: Decimal(630),
    150_000: Decimal(730),
    175_000: Decimal(812),
    200_000: Decimal(855),
    225_000: Decimal(945),
    250_000: Decimal(1_000),
}

# Net revenue in PLN: surcharge on the base premium.
SURCHARGES = (
    Band(0, 500_000, percent("0")),
    Band(500_001, 1_500_000, percent("15")),
    Band(1_500_001, 3_000_000, percent("25")),
    Band(3_000_001, 5_000_000, percent("35")),
    Band(5_000_001, 10_000_000, percent("50")),
    Band(10_000_001, 25_000_000, percent("65")),
    Band(25_000_001, 50_000_000, percent("80")),
    Band(50_000_001, 100_000_000, percent("100")),
)

DISCOUNT_PER_PERIOD = percent("10")
MOST_CLAIM_FREE_DISCOUNT = percent("30")
CONTINUATION_DISCOUNT = percent("5")
MOST_OF_BASE_DISCOUNTED = percent("50")
WAIVER_RATE = percent("10")
LEAST_WAIVER_PREMIUM = Decimal(50)


def annual_premium(case: QuoteCase, work: Working) -> None:
    """Base premium, plus surcharge, less discounts, plus the waiver."""
    if case.concluded_on:
        check_validity(case.concluded_on, work)
    base = base_premium(case.guarantee_sum, work)
    revenue_surcharge(case.net_revenue, base, work)
    if case.history and case.concluded_on:
        years, continues = record_of_cover(case.history, case.concluded_on, work)
    else:
        years, continues = case.claim_free_years or 0, bool(case.continuation)
    claim_free = claim_free_discount(years, work)
    apply_discounts(claim_free, continuation_discount(continues, work), base, work)
    recourse_waiver(case.recourse_waiver, base, work)
    work.round("money")


def check_validity(concluded_on: date, work: Working) -> None:
    """Only contracts concluded in the agreement's years are priced."""
    years = f"the years {FIRST_YEAR} to {LAST_YEAR}"
    if not FIRST_YEAR <= concluded_on.year <= LAST_YEAR:
        raise Refused("scope", f"A contract concluded on {concluded_on} is outside {years}")
    work.show("scope", "Concluded on {}, within {}", concluded_on, years)


def base_premium(guarantee_sum: Decimal, work: Working) -> Decimal:
    """The premium printed for the guarantee sum. There is none between two rows."""
    base = BASE_PREMIUMS.get(guarantee_sum)
    if base is None:
        place = bisect(list(BASE_PREMIUMS), guarantee_sum)
        rows = [worded("{:EUR}", row) for row in list(BASE_PREMIUMS)[max(place - 1, 0) : place + 1]]
        nearest = f"{'are' if len(rows) > 1 else 'is'} {' and '.join(rows)}"
        message = "A guarantee sum of {:EUR} is not in the table; the nearest {}"
        raise Refused("1", worded(message, guarantee_sum, nearest))
    work.add("1", base, "Base premium for a guarantee sum of {:EUR}", guarantee_sum)
    work.report(base_premium=base)
    return base


def revenue_surcharge(revenue: Decimal, base: Decimal, work: Working) -> None:
    """A share of the base premium, by the band of net revenue."""
    highest = SURCHARGES[-1].high
    if revenue > highest:
        raise Refused("2", worded("The table ends at a net revenue of {:PLN}", highest))
    find_band = last_begun if work.reads("revenue-gaps", "lower-band") else first_unpassed
    low, high, rate = find_band(SURCHARGES, revenue)
    surcharge = base * rate
    label = "Revenue of {:PLN}, band {} to {}: {:%} of {:PLN}"
    work.add("2", surcharge, label, revenue, low, high, rate, base)
    work.report(surcharge_rate=rate, surcharge=surcharge)


def claim_free_discount(years: int, work: Working) -> Decimal:
    """A discount for each whole claim-free period, up to its cap."""
    periods = years // YEARS_PER_PERIOD
    if work.reads("claim-free-steps", "added"):
        earned = DISCOUNT_PER_PERIOD * periods
    else:
        earned = ONE - (ONE - DISCOUNT_PER_PERIOD) ** periods
    discount = min(earned, MOST_CLAIM_FREE_DISCOUNT)
    label = "Claim-free years: {}; at {:%} for each {}, up to {:%}, they earn {:%}"
    work.show(
        "3.1",
        label,
        years,
        DISCOUNT_PER_PERIOD,
        YEARS_PER_PERIOD,
        MOST_CLAIM_FREE_DISCOUNT,
        discount,
    )
    work.report(claim_free_years=years, claim_free_discount=discount)
    return discount


def continuation_discount(continues: bool, work: Working) -> Decimal:
    """A flat discount for continuing earlier cover."""
    discount = CONTINUATION_DISCOUNT if continues else ZERO
    work.show("3.2", "Continues earlier cover: {}, which earns {:%}", continues, discount)
    work.report(continuation_discount=discount)
    return discount


def apply_discounts(
    claim_free: Decimal, continuation: Decimal, base: Decimal, work: Working
) -> None:
    """Multiply the discounts, and give back what they take beyond their cap."""
    combined = ONE - (ONE - claim_free) * (ONE - continuation)
    discounted = work.total if work.reads("discount-base", "with-surcharge") else base
    earned, cap = discounted * combined, base * MOST_OF_BASE_DISCOUNTED
    granted = min(earned, cap)
    if combined:
        label = "Discounts of {:%}, then {:%}, make {:%} of {:PLN}"
        work.add("4", -earned, label, claim_free, continuation, combined, discounted)
        label = "Added back: discounts over the cap of {:PLN}, {:%} of the base premium"
        work.add("5", earned - granted, label, cap, MOST_OF_BASE_DISCOUNTED)
    work.report(combined_discount=combined, discount_amount=granted)


def recourse_waiver(bought: bool, base: Decimal, work: Working) -> None:
    """The price of PZU's giving up recourse: a share of the base premium, with a minimum."""
    premium = max(base * WAIVER_RATE, LEAST_WAIVER_PREMIUM) if bought else ZERO
    if bought:
        label = "Recourse waiver: {:%} of {:PLN}, at least {:PLN}"
        work.add("7", premium, label, WAIVER_RATE, base, LEAST_WAIVER_PREMIUM)
    else:
        work.show("7", "No waiver: PZU keeps its recourse for gross negligence")
    work.report(waiver_premium=premium)
