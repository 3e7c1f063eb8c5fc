"""What each line of the tables in § 5 ust. 2 and 3 costs for a year."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from itertools import pairwise

from tariffbook.authoring import ZERO, Band, Words, first_unpassed, is_amended
from tariffbook.tariffs.concordia_coop.parameters import Work
from tariffbook.tariffs.concordia_coop.scope.application import (
    ASSETS,
    CLAUSE_NAMES,
    LINE_NAMES,
    OTHER_SALES,
    Holding,
    LiabilityClause,
    QuoteCase,
    Turnover,
)

Charge = tuple[Decimal, Words]
"""A line's nominal premium for a year, and its working."""


def at_rate(name: str | Words, rate: Decimal, amount: Decimal) -> Charge:
    """A rate on the whole of an amount."""
    label = "{name}: {rate} of {amount:PLN}"
    return rate * amount, Words(label, {"name": name, "rate": rate, "amount": amount})


def by_band(
    name: str, rates: Mapping[Band, Decimal], amount: Decimal, is_whole: bool, work: Work
) -> Charge:
    """The rate of the amount's band on all of it, or else each band's rate on its own slice."""
    if (band := first_unpassed(rates, amount)) is None:
        message = "{name} is priced up to {top}, not at {amount:PLN}"
        raise work.refusal("5.2", message, name=name, top=max(rates).high, amount=amount)
    if not band.holds(amount):
        raise work.refusal("5.2", "{name} has no band for {amount:PLN}", name=name, amount=amount)
    if is_whole:
        side, edge = ("above", band.low) if band.is_open else ("up to", band.high)
        named = work.words("{name}, band {side} {edge:n}", name=name, side=side, edge=edge)
        return at_rate(named, rates[band], amount)
    premium, floor, words = ZERO, ZERO, work.words("{name}:", name=name)
    for each in (each for each in rates if each <= band):
        rate, part = rates[each], min(amount, each.high) - floor
        label = "{before} + {rate} of {part:PLN}" if floor else "{before} {rate} of {part:PLN}"
        words = work.words(label, before=words, rate=rate, part=part, uses=each)
        premium, floor = premium + rate * part, each.high
    return premium, words


def turnover_charges(turnover: Turnover, cargo: bool, work: Work) -> Iterator[Charge]:
    """Each line of a year's turnover at its rate, with or without CARGO."""
    printed = work.printed
    if turnover.retail:
        rates = {
            band: full if cargo else less for band, (full, less) in printed.retail_rates.items()
        }
        yield by_band("Retail", rates, turnover.retail, work.reads("retail-band", "whole"), work)
    for line in OTHER_SALES:
        if amount := getattr(turnover, line):
            full, less = work.look_up(printed.turnover_rates, line)
            yield at_rate(LINE_NAMES[line], full if cargo or less is None else less, amount)
    if turnover.cash_receipts:
        yield at_rate("Cash receipts", printed.cash_receipts_rate, turnover.cash_receipts)


def holding_charge(holding: Holding, amount: Decimal, policy: QuoteCase, work: Work) -> Charge:
    """What it costs to insure this value, sum or number for a year."""
    printed = work.printed
    if holding in ASSETS:
        return at_rate(LINE_NAMES[holding], work.look_up(printed.asset_rates, holding), amount)
    if holding == "cash_first_risk":
        return cash_charge(amount, work)
    if holding == "glass":
        return at_rate("Glass", printed.glass_rate, amount)
    if holding == "casco_value":
        return casco_charge(amount, policy, work)
    each, label = work.look_up(printed.accident_premiums, holding), "{name}: {count} × {each}"
    return each * amount, work.words(label, name=LINE_NAMES[holding], count=amount, each=each)


def cash_charge(sum_insured: Decimal, work: Work) -> Charge:
    """Cash on first risk, by the band of its sum insured. The table has a top."""
    table = work.printed.cash_rates
    rates = {Band(low, top): table[top] for low, top in pairwise([ZERO, *table])}
    return by_band("Cash on first risk", rates, sum_insured, work.reads("cash-band", "whole"), work)


def casco_charge(value: Decimal, policy: QuoteCase, work: Work) -> Charge:
    """One rate for the whole fleet, by last year's casco claims."""
    claims, premium, rates = policy.casco_claims, policy.casco_premium, work.printed.casco_rates
    if not claims:
        return at_rate("Casco, after a year with no claims", work.look_up(rates, "clean"), value)
    multiple = work.printed.heavy_claims_multiple
    side, record = ("over", "heavy") if claims > multiple * premium else ("within", "light")
    label = "Casco, after claims of {claims}, {side} {multiple} × {premium}"
    name = work.words(label, claims=claims, side=side, multiple=multiple, premium=premium)
    return at_rate(name, work.look_up(rates, record), value)


def clause_charges(policy: QuoteCase, work: Work) -> Iterator[Charge]:
    """The flat premium printed for each liability clause's limit. There is none between two."""
    tables: dict[LiabilityClause, Mapping[Decimal, Decimal]] = {
        "2A": work.printed.tenant_premiums,
        "3A": work.printed.goods_in_care_premiums,
        "5": work.printed.employer_premiums,
        "8": work.printed.hotelier_premiums,
        "16": work.printed.product_premiums,
    }
    for code, limit in policy.bought_clauses():
        if (premium := tables[code].get(limit)) is None:
            message = "Liability clause {code} is not offered at {limit:PLN}; its limits are {all}"
            raise work.refusal("5.2", message, code=code, limit=limit, all=list(tables[code]))
        label, name = "{name} (clause {code}), limit {limit:PLN}", CLAUSE_NAMES[code]
        yield premium, work.words(label, name=name, code=code, limit=limit, uses=premium)


def warn_of_both_systems(first_risk_sum: Decimal, work: Work) -> None:
    """Beside cash receipts, a sum on first risk may be the same cash entered twice."""
    if first_risk_sum:
        work.note("5.2", "Cash is charged on both systems, variable sums and first risk")


def warn_of_tariff(book_value: Decimal, has_motor_liability: bool, work: Work) -> None:
    """Where the tariff itself is doubtful or has no price."""
    rates = work.printed.asset_rates
    if book_value and len(rates) == len(ASSETS) and not is_amended(rates["book"]):
        text = (
            "The {book} on book values is used as printed; "
            "appraised assets pay {appraised_own} or {appraised_lent}"
        )
        work.note("5.2", text, **rates)
    if has_motor_liability:
        text = "Motor liability (OCK) has no rate in the tariff and is not in this amount"
        work.note("5.3", text)


def warn_of_no_sales(policy: QuoteCase, work: Work) -> None:
    """Liability and goods in transit are paid for only through the rates on sales."""
    if not policy.turnover.sales():
        work.note("5.2", "The policy declares no sales, so nothing was advanced for this cover")
