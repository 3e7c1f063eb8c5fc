"""The annual premium, in the order of the original."""

from datetime import date
from decimal import Decimal

from tariffbook.authoring import ONE, ZERO, first_unpassed, last_begun
from tariffbook.tariffs.pzu_appraisers.history import record_of_cover
from tariffbook.tariffs.pzu_appraisers.inputs import QuoteCase
from tariffbook.tariffs.pzu_appraisers.parameters import Work


def annual_premium(case: QuoteCase, work: Work) -> None:
    """Base premium, plus surcharge, less discounts, plus the waiver."""
    if case.concluded_on:
        check_validity(case.concluded_on, work)
    base = base_premium(case.guarantee_sum, work)
    revenue_surcharge(case.net_revenue, base, work)
    years, continues = record_of_cover(case, work)
    claim_free = claim_free_discount(years, work)
    continuation = continuation_discount(continues, work)
    apply_discounts(claim_free, continuation, base, work)
    waiver = recourse_waiver(case.recourse_waiver, base, work)
    work.round("money")
    work.report(
        base_premium=base,
        claim_free_years=years,
        claim_free_discount=claim_free,
        continuation_discount=continuation,
        waiver_premium=waiver,
    )


def check_validity(concluded_on: date, work: Work) -> None:
    """Only contracts concluded in the agreement's years are priced."""
    years = work.words("the years {first_year:d} to {last_year:d}")
    if not work.printed.first_year <= concluded_on.year <= work.printed.last_year:
        message = "A contract concluded on {concluded_on} is outside {years}"
        raise work.refusal("scope", message, years=years)
    work.show("scope", "Concluded on {concluded_on}, within {years}", years=years)


def base_premium(guarantee_sum: Decimal, work: Work) -> Decimal:
    """The premium printed for the guarantee sum. There is none between two rows."""
    base = work.look_up(work.printed.base_premiums, guarantee_sum)
    work.add("1", base, "Base premium for a guarantee sum of {guarantee_sum}")
    return base


def revenue_surcharge(revenue: Decimal, base: Decimal, work: Work) -> None:
    """A share of the base premium, by the band of net revenue."""
    table = work.printed.surcharges
    if (band := first_unpassed(table, revenue)) is None:
        raise work.refusal("2", "The table ends at a net revenue of {top}", top=max(table).high)
    if not band.holds(revenue):
        if (below := last_begun(table, revenue)) is None:
            raise work.refusal("2", "The table starts at a net revenue of {low}", low=band.low)
        band = below if work.reads("revenue-gaps", "lower-band") else band
    rate = table[band]
    surcharge = base * rate
    label = "Revenue of {net_revenue}, band {band:n}: {rate} of {base}"
    work.add("2", surcharge, label, band=band, rate=rate, base=base)
    work.report(surcharge_rate=rate, surcharge=surcharge)


def claim_free_discount(years: int, work: Work) -> Decimal:
    """A discount for each whole claim-free period, up to its cap."""
    step, periods = work.printed.claim_free_step, years // work.printed.claim_free_period
    is_added = work.reads("claim-free-steps", "added")
    earned = step * periods if is_added else ONE - (ONE - step) ** periods
    discount = min(work.printed.claim_free_cap, earned)
    label = (
        "Claim-free years: {years}; at {claim_free_step} for each {claim_free_period:n}, "
        "up to {claim_free_cap}, they earn {discount:%}"
    )
    work.show("3.1", label, years=years, discount=discount)
    return discount


def continuation_discount(continues: bool, work: Work) -> Decimal:
    """A flat discount for continuing earlier cover."""
    discount = work.printed.continuation_discount if continues else ZERO
    label = "Continues earlier cover: {continues}, which earns {discount:%}"
    work.show("3.2", label, continues=continues, discount=discount)
    return discount


def apply_discounts(first: Decimal, second: Decimal, base: Decimal, work: Work) -> None:
    """Multiply the discounts, and give back what they take beyond their cap."""
    combined = ONE - (ONE - first) * (ONE - second)
    of = work.total if work.reads("discount-base", "with-surcharge") else base
    earned, cap = of * combined, base * work.printed.discount_cap
    granted = min(earned, cap)
    if combined:
        label = "Discounts of {first:%}, then {second:%}, make {combined:%} of {of:PLN}"
        work.add("4", -earned, label, first=first, second=second, combined=combined, of=of)
        label = (
            "Added back: discounts over the cap of {cap:PLN}, {discount_cap} of the base premium"
        )
        work.add("5", earned - granted, label, cap=cap)
    work.report(combined_discount=combined, discount_amount=granted)


def recourse_waiver(bought: bool, base: Decimal, work: Work) -> Decimal:
    """The price of PZU's giving up recourse: a share of the base premium, with a minimum."""
    premium = ZERO
    if bought:
        premium = max(base * work.printed.waiver_rate, work.printed.least_waiver_premium)
        label = "Recourse waiver: {waiver_rate} of {base}, at least {least_waiver_premium}"
        work.add("7", premium, label, base=base)
    else:
        work.show("7", "No waiver: PZU keeps its recourse for gross negligence")
    return premium
