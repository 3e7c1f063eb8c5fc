"""The annual premium: the tariff of Annex 2."""

from decimal import ROUND_DOWN, Decimal

from tariffbook.core.errors import Refused
from tariffbook.core.money import ONE, ZERO, percent
from tariffbook.core.working import Working
from tariffbook.tariffs.pzu_glass.cover_period import check_validity
from tariffbook.tariffs.pzu_glass.policy_inputs import QuoteCase
from tariffbook.tariffs.pzu_glass.vocabulary import LINES, SECTORS, Amounts, Line, Sector

# Position: annual rate for socialised units, and for natural persons and private units.
RATES = {
    1: (percent("1.8"), percent("4.5")),
    2: (percent("2.0"), percent("5.0")),
    3: (percent("1.3"), percent("3.3")),
    4: (percent("1.8"), percent("4.5")),
    5: (percent("4.0"), percent("10.0")),
    6: (percent("2.5"), percent("6.3")),
    7: (percent("1.0"), percent("2.5")),
    8: (percent("2.0"), percent("5.0")),
    9: (percent("7.0"), percent("17.5")),
}

# Category of the terms: position of the tariff.
POSITIONS: dict[Line, int] = {
    "greenhouse": 1,
    "hotbed": 2,
    "residential": 3,
    "commercial": 4,
    "public": 4,
    "advertising": 5,
    "neon": 6,
    "stone": 7,
    "other": 8,
    "scaffolding": 9,
}

LEAST_PREMIUM = Decimal(100)


def quoted_premium(case: QuoteCase, work: Working) -> None:
    """The premium of a new policy."""
    if case.concluded_on:
        check_validity(case.concluded_on, work)
    annual_premium(case.sector, case.sums, work)


def annual_premium(sector: Sector, sums: Amounts, work: Working) -> Decimal:
    """Each sum at its rate; the total in whole złoty, and no less than the minimum."""
    work.show("terms.1", "The policyholder is a {}", SECTORS[sector])
    show_sums(sums, work)
    work.show("tariff.2.1", "A year costs a share of each sum, in złoty before 1995 (PLZ)")
    rate_lines(sector, sums, work)
    round_premium(work)
    if shortfall := max(LEAST_PREMIUM - work.total, ZERO):
        work.add("tariff.2.2", shortfall, "Raised to the minimum of {:PLZ}", LEAST_PREMIUM)
    return work.total


def insured_glass(sums: Amounts) -> Decimal:
    """The sums for the items. Scaffolding is insured only beside some glass."""
    glass = sum((amount for line, amount in sums.items() if line != "scaffolding"), ZERO)
    if not glass:
        raise Refused("terms.2.3", "Scaffolding is insured only together with the items it serves")
    return glass


def show_sums(sums: Amounts, work: Working) -> None:
    """Each category has its own sum, and so has scaffolding."""
    glass = insured_glass(sums)
    work.show("terms.7.2", "The sums for the items, set by category, come to {:PLZ}", glass)
    if scaffolding := sums.get("scaffolding"):
        work.show("terms.2.3", "Scaffolding has a separate sum of {:PLZ}", scaffolding)


def rate_lines(sector: Sector, sums: Amounts, work: Working) -> None:
    """A year's premium for each amount, at the rate of its position and sector."""
    lines = []
    for line, position in POSITIONS.items():
        if amount := sums.get(line):
            socialised, private = RATES[position]
            rate = socialised if sector == "socialised" else private
            premium = amount * rate
            label = "Position {}, {}: {:%} of {:PLZ}"
            work.add("tariff.3", premium, label, position, LINES[line], rate, amount)
            lines.append(
                {
                    "category": line,
                    "position": position,
                    "sum": amount,
                    "rate": rate,
                    "premium": premium,
                }
            )
    work.report(lines=lines)


def round_premium(work: Working) -> None:
    """The exact total goes straight to whole złoty."""
    if work.reads("premium-rounding", "half-up"):
        work.round("tariff.2.2", "Rounded half-up to whole złoty", ONE)
    else:
        work.round("tariff.2.2", "Rounded down to whole złoty", ONE, ROUND_DOWN)
