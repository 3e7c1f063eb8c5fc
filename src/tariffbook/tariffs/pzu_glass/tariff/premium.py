"""The annual premium: § 2 and § 3 of the tariff."""

from dataclasses import dataclass
from datetime import date
from decimal import ROUND_DOWN, Decimal
from typing import Annotated

from tariffbook.authoring import ONE, ZERO, About
from tariffbook.tariffs.pzu_glass.notice import check_validity
from tariffbook.tariffs.pzu_glass.parameters import Work
from tariffbook.tariffs.pzu_glass.vocabulary import (
    LINES,
    SECTORS,
    Amounts,
    Line,
    Sector,
    Sums,
    require_some,
)

# Not printed: the reading `positions` matches the terms' categories to the tariff's positions.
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
# Not printed: the year in which the złoty of these terms was replaced.
REDENOMINATED_IN = 1995


@dataclass(kw_only=True, slots=True)
class QuoteCase:
    """An application for a year of cover."""

    sector: Sector
    sums: Sums
    concluded_on: Annotated[
        date | None,
        About("Concluded on", help="If not given, these terms are taken to be in force"),
    ] = None

    def _validate(self) -> None:
        require_some("sums", self.sums.values())


def quoted_premium(case: QuoteCase, work: Work) -> None:
    """The premium of a new policy."""
    if case.concluded_on:
        check_validity(case.concluded_on, work)
    annual_premium(case.sector, case.sums, work)


def annual_premium(sector: Sector, sums: Amounts, work: Work) -> Decimal:
    """Each sum at its rate; the total in whole złoty, and no less than the minimum."""
    work.show("terms.1", "The policyholder is a {who}", who=SECTORS[sector])
    glass = insured_glass(sums, work)
    work.show("terms.7.2", "The sums for the items, set by category, come to {sum:PLZ}", sum=glass)
    if scaffolding := sums.get("scaffolding"):
        work.show("terms.2.3", "Scaffolding has a separate sum of {sum:PLZ}", sum=scaffolding)
    label = "A year costs a share of each sum, in złoty before {year:d} (PLZ)"
    work.show("tariff.2.1", label, year=REDENOMINATED_IN)
    rate_lines(sector, sums, work)
    round_premium(work)
    if shortfall := max(work.printed.least_premium - work.total, ZERO):
        work.add("tariff.2.2", shortfall, "Raised to the minimum of {least_premium}")
    return work.total


def insured_glass(sums: Amounts, work: Work) -> Decimal:
    """The sums for the items. Scaffolding is insured only beside some glass."""
    glass = sum((amount for line, amount in sums.items() if line != "scaffolding"), ZERO)
    if not glass:
        text = "Scaffolding is insured only together with the items it serves"
        raise work.refusal("terms.2.3", text)
    return glass


def rate_lines(sector: Sector, sums: Amounts, work: Work) -> None:
    """A year's premium for each amount, at the rate of its position and sector."""
    if work.printed.period != 1:
        text = "The tariff rates only a year, and the period of insurance is {length}"
        raise work.refusal("tariff.2.1", text, length=work.printed.period)
    lines = []
    for line, position in POSITIONS.items():
        if amount := sums.get(line):
            socialised, private = work.look_up(work.printed.rates, str(position))
            rate = socialised if sector == "socialised" else private
            rated, premium = {"position": position, "sum": amount, "rate": rate}, amount * rate
            label = "Position {position}, {line}: {rate:%} of {sum:PLZ}"
            work.add("tariff.3", premium, label, line=LINES[line], **rated)
            lines.append({"category": line, **rated, "premium": premium})
    work.report(lines=lines)


def round_premium(work: Work) -> None:
    """The exact total goes straight to whole złoty."""
    if work.reads("premium-rounding", "half-up"):
        work.round("tariff.2.2", "Rounded half-up to whole złoty", ONE)
    else:
        work.round("tariff.2.2", "Rounded down to whole złoty", ONE, ROUND_DOWN)


def note_unlikely_premium(premium: Decimal, work: Work) -> None:
    """The tariff gives only whole złoty, from its minimum up."""
    if premium < work.printed.least_premium or premium != int(premium):
        text = (
            "A premium is whole złoty and at least {least_premium}, but {premium} is used as given"
        )
        work.note("tariff.2.2", text)
