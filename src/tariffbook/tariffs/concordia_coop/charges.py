"""The tables of § 5 ust. 2 and 3, and what each line costs for a year."""

from collections.abc import Iterator, Mapping
from decimal import Decimal

from tariffbook.core.display import worded
from tariffbook.core.errors import Refused
from tariffbook.core.money import ZERO, percent
from tariffbook.core.working import Working
from tariffbook.tariffs.concordia_coop.policy_inputs import (
    CLAUSE_NAMES,
    Holding,
    LiabilityClause,
    QuoteCase,
    Turnover,
)

NO_TOP = Decimal("Infinity")

# Retail sales up to: (rate with CARGO, rate without).
RETAIL_RATES = {
    Decimal(1_000_000): (percent("0.16"), percent("0.13")),
    NO_TOP: (percent("0.14"), percent("0.11")),
}

# Line of turnover: (its name, rate with CARGO, rate without, where one is printed).
TURNOVER_RATES = {
    "wholesale": ("Wholesale", percent("0.07"), percent("0.05")),
    "production": ("Production", percent("0.07"), percent("0.05")),
    "machinery": ("Machinery depots", percent("0.045"), None),
    "transport_hotel": ("Transport and hotels", percent("0.07"), None),
    "non_business": ("Non-business income", percent("0.7"), None),
    "cash_receipts": ("Cash receipts", percent("0.037"), None),
}

ASSET_RATES: dict[Holding, tuple[str, Decimal]] = {
    "book": ("Assets at book value", percent("0.7")),
    "appraised_own": ("Appraised assets in own use", percent("0.13")),
    "appraised_lent": ("Appraised assets lent out", percent("0.22")),
}

# Cash on first risk, sum insured up to: rate.
CASH_RATES = {
    Decimal(10_000): percent("1.00"),
    Decimal(20_000): percent("0.70"),
    Decimal(30_000): percent("0.55"),
}
GLASS_RATE = percent("1.2")

# Liability clause: {limit: premium}.
CLAUSE_PREMIUMS: dict[LiabilityClause, dict[Decimal | int, int]] = {
    "2A": {20_000: 80, 40_000: 120, 60_000: 150, 100_000: 200},
    "3A": {20_000: 150, 40_000: 280, 60_000: 380, 100_000: 450},
    "5": {20_000: 160, 40_000: 200, 60_000: 320, 100_000: 550},
    "8": {20_000: 150, 30_000: 200, 40_000: 250, 50_000: 300},
    "16": {20_000: 200, 40_000: 260, 60_000: 350, 100_000: 500},
}

CASCO_RATE_WITH_NO_CLAIMS = percent("2.50")
CASCO_RATE_WITH_CLAIMS = percent("3.50")
CASCO_RATE_WITH_HEAVY_CLAIMS = percent("5.50")
HEAVY_CLAIMS_MULTIPLE = 3

PER_HEAD_RATES: dict[Holding, tuple[str, Decimal]] = {
    "accident_vehicles": ("Vehicles with accident cover (NWK)", Decimal(52)),
    "employees": ("Employees with accident cover (NNW)", Decimal(32)),
}


class Charge:
    """A line's nominal premium for a year. As text, it shows its working."""

    def __init__(self, premium: Decimal, label: str, *figures: object) -> None:
        self.premium = premium
        self._words = label, figures

    def __str__(self) -> str:
        label, figures = self._words
        return worded(label, *figures)


def at_rate(name: str, rate: Decimal, amount: Decimal) -> Charge:
    """A rate on the whole of an amount."""
    return Charge(rate * amount, "{}: {:%} of {:PLN}", name, rate, amount)


def by_band(name: str, rates: Mapping[Decimal, Decimal], amount: Decimal, whole: bool) -> Charge:
    """The rate of the amount's band on all of it, or else each band's rate on its own slice."""
    passed = [top for top in rates if amount > top]
    top = next(top for top in rates if top not in passed)
    if whole:
        band = ("above", *passed) if top == NO_TOP else ("up to", top)
        label = "{}, band {} {}: {:%} of {:PLN}"
        return Charge(rates[top] * amount, label, name, *band, rates[top], amount)
    edges = zip([ZERO, *passed], [*passed, top], strict=True)
    slices = [(rates[high], min(amount, high) - low) for low, high in edges]
    premium = sum((rate * part for rate, part in slices), ZERO)
    return Charge(premium, "{}: {}", name, " + ".join(worded("{:%} of {:PLN}", *s) for s in slices))


def turnover_charges(turnover: Turnover, cargo: bool, work: Working) -> Iterator[Charge]:
    """Each line of a year's turnover at its rate, with or without CARGO."""
    if turnover.retail:
        rates = {top: full if cargo else less for top, (full, less) in RETAIL_RATES.items()}
        yield by_band("Retail", rates, turnover.retail, work.reads("retail-band", "whole"))
    for line, (name, full, less) in TURNOVER_RATES.items():
        if amount := getattr(turnover, line):
            yield at_rate(name, full if cargo else less or full, amount)


def holding_charge(holding: Holding, amount: Decimal, policy: QuoteCase, work: Working) -> Charge:
    """What it costs to insure this value, sum or number for a year."""
    if holding in ASSET_RATES:
        return at_rate(*ASSET_RATES[holding], amount)
    if holding == "cash_first_risk":
        return cash_charge(amount, work)
    if holding == "glass":
        return at_rate("Glass", GLASS_RATE, amount)
    if holding == "casco_value":
        rate, record = casco_rate(policy)
        return at_rate(f"Casco, after {record}", rate, amount)
    name, each = PER_HEAD_RATES[holding]
    return Charge(each * amount, "{}: {} × {:PLN}", name, amount, each)


def cash_charge(sum_insured: Decimal, work: Working) -> Charge:
    """Cash on first risk, by the band of its sum insured. The table has a top."""
    if sum_insured > max(CASH_RATES):
        message = "Cash on first risk is priced up to {:PLN}, not at {:PLN}"
        raise Refused("5.2", worded(message, max(CASH_RATES), sum_insured))
    return by_band("Cash on first risk", CASH_RATES, sum_insured, work.reads("cash-band", "whole"))


def clause_charges(policy: QuoteCase) -> Iterator[Charge]:
    """The flat premium printed for each liability clause's limit. There is none between two."""
    for name, premiums in CLAUSE_PREMIUMS.items():
        if limit := policy.liability_clauses.get(name):
            if limit not in premiums:
                message = "Liability clause {} is not offered at {:PLN}; its limits are {:PLN}"
                raise Refused("5.2", worded(message, name, limit, list(premiums)))
            label = "{} (clause {}), limit {:PLN}"
            yield Charge(Decimal(premiums[limit]), label, CLAUSE_NAMES[name], name, limit)


def casco_rate(policy: QuoteCase) -> tuple[Decimal, str]:
    """One rate for the whole fleet, by last year's casco claims, and the reason for it."""
    if not policy.casco_claims:
        return CASCO_RATE_WITH_NO_CLAIMS, "a year with no claims"
    figures = policy.casco_claims, HEAVY_CLAIMS_MULTIPLE, policy.casco_premium
    if policy.casco_claims > HEAVY_CLAIMS_MULTIPLE * policy.casco_premium:
        return CASCO_RATE_WITH_HEAVY_CLAIMS, worded("claims of {}, over {} × {}", *figures)
    return CASCO_RATE_WITH_CLAIMS, worded("claims of {}, within {} × {}", *figures)
