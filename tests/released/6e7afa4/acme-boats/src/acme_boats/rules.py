"""The premium, in the order of the original."""

from decimal import Decimal

from tariffbook.authoring import first_unpassed

from .inputs import Boat
from .parameters import Work


def premium(case: Boat, work: Work) -> None:
    """The base premium, plus racing, less the discount."""
    base = base_premium(case, work)
    if case.racing:
        racing_surcharge(base, work)
    if case.claim_free_years:
        claim_free_discount(case.claim_free_years, base, work)
    work.round("5")


def base_premium(case: Boat, work: Work) -> Decimal:
    table = work.printed.base_premiums
    band = first_unpassed(table, case.length)
    if band is None:
        raise work.refusal("2", "The table ends at {longest}", longest=max(table).high)
    work.add("2", table[band], "Base premium for {length}, in the band {band}", band=band)
    return table[band]


def racing_surcharge(base: Decimal, work: Work) -> None:
    surcharge = base * work.printed.racing_rate
    work.add("3", surcharge, "Racing: {racing_rate} of {base}", base=base)
    work.report(surcharge=surcharge)


def claim_free_discount(years: int, base: Decimal, work: Work) -> None:
    if years < work.printed.discount_years:
        work.show("4", "No discount for under {discount_years} without a claim")
        return
    of = work.total if work.reads("discount-base", "with-racing") else base
    label = "Claim-free for {discount_years} or more: {discount_rate} off {of:GBP}"
    work.add("4", -of * work.printed.discount_rate, label, of=of)
