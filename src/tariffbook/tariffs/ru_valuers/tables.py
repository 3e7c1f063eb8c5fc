"""The rates and ranges, as printed."""

from decimal import Decimal
from typing import NamedTuple

from tariffbook.core.bands import Band
from tariffbook.core.money import percent
from tariffbook.core.working import clause
from tariffbook.tariffs.ru_valuers.inputs import Factor, Insured

Range = tuple[Decimal, Decimal]


class Base(NamedTuple):
    clause: str
    rate: Decimal
    sum_insured: int


class Scale(NamedTuple):
    clause: str
    bands: tuple[Band[Range], ...]
    beyond: Range


def span(first: str, last: str) -> Range:
    return Decimal(first), Decimal(last)


BASES: dict[Insured, Base] = {
    "individual": Base(clause("1.1"), percent("1.00"), 1_000_000),
    "organisation": Base(clause("1.2"), percent("0.60"), 5_000_000),
}
"""The base rate, and the base sum insured at which it holds."""

SCALES: dict[Insured, Scale] = {
    "individual": Scale(
        clause("2.1.1"),
        (
            Band(*span("0.3", "0.5"), span("1.75", "1.38")),
            Band(*span("0.5", "1.0"), span("1.38", "1.00")),
            Band(*span("1.0", "2.0"), span("1.00", "0.73")),
            Band(*span("2.0", "3.0"), span("0.73", "0.60")),
            Band(*span("3.0", "5.0"), span("0.60", "0.47")),
            Band(*span("5.0", "10.0"), span("0.47", "0.34")),
            Band(*span("10.0", "50.0"), span("0.34", "0.16")),
        ),
        beyond=span("0.16", "0.06"),
    ),
    "organisation": Scale(
        clause("2.1.2"),
        (
            Band(*span("0.3", "0.5"), span("1.92", "1.48")),
            Band(*span("0.5", "1.0"), span("1.48", "1.00")),
            Band(*span("1.0", "2.0"), span("1.00", "0.68")),
            Band(*span("2.0", "3.0"), span("0.68", "0.56")),
            Band(*span("3.0", "5.0"), span("0.56", "0.39")),
            Band(*span("5.0", "10.0"), span("0.39", "0.28")),
            Band(*span("10.0", "50.0"), span("0.28", "0.20")),
        ),
        beyond=span("0.20", "0.10"),
    ),
}
"""From the ratio of the sum insured to the base sum, to the sum coefficient."""

FEATURES: dict[Factor, tuple[str, Range]] = {
    "instalments": (clause("2.3"), span("1.0", "1.2")),
    "per_event_limit": (clause("2.4"), span("0.4", "1.0")),
    "non_aggregate": (clause("2.5"), span("1.0", "3.0")),
    "exclusions": (clause("2.6"), span("0.3", "3.0")),
    "force_majeure": (clause("2.7"), span("1.0", "5.0")),
    "indirect_losses": (clause("2.8"), span("1.0", "5.0")),
}
"""The range of the coefficient for each feature that a contract may have."""

CIRCUMSTANCES: dict[Factor, tuple[str, Range]] = {
    "experience": (clause("2.9"), span("0.2", "3.0")),
    "specialisation": (clause("2.9"), span("0.2", "3.0")),
    "claims_history": (clause("2.9"), span("0.3", "2.5")),
    "staff": (clause("2.9"), span("1.0", "1.5")),
    "other": (clause("2.9"), span("0.1", "5.0")),
}
"""The range of the coefficient for each circumstance of the risk."""


def circumstances_of(insured: Insured) -> dict[Factor, tuple[str, Range]]:
    """Only a firm has staff."""
    is_firm = insured == "organisation"
    return {factor: row for factor, row in CIRCUMSTANCES.items() if is_firm or factor != "staff"}
