"""PZU: glass breakage, by the general terms and tariff of 1985. Amounts are złoty before 1995."""

from collections.abc import Mapping

from tariffbook.core.display import SHARE
from tariffbook.core.result import Figure, Result
from tariffbook.core.tariff import Calculation, Tariff
from tariffbook.tariffs.pzu_glass.claim_inputs import ClaimCase
from tariffbook.tariffs.pzu_glass.indemnity import indemnity
from tariffbook.tariffs.pzu_glass.inputs import QuoteCase
from tariffbook.tariffs.pzu_glass.items import Item
from tariffbook.tariffs.pzu_glass.premium import quoted_premium

__all__ = ["ClaimCase", "Item", "QuoteCase", "claim", "quote"]

_LINES = Figure(
    "Rated lines",
    columns={
        "category": Figure("Category"),
        "position": Figure("Position"),
        "sum": Figure("Sum", "PLZ"),
        "rate": Figure("Rate", SHARE),
        "premium": Figure("Annual premium", "PLZ"),
    },
)

TARIFF = Tariff(
    id="pzu-glass",
    title="PZU glass breakage",
    issuer="Państwowy Zakład Ubezpieczeń (PZU), by its president's notice of 30 November 1985",
    validity="In force from 1 January 1986; amounts are in the złoty before 1995 (PLZ)",
    currency="PLZ",
    readings={"premium-rounding": ("half-up", "down"), "repair-cap": ("repair-only", "with-costs")},
    calculations={
        "quote": Calculation(
            summary="The annual premium",
            case_type=QuoteCase,
            rule=quoted_premium,
            amount="Premium",
            figures={"lines": _LINES},
            readings=("premium-rounding",),
            example={"sector": "private", "sums": {"commercial": 50000, "neon": 12345}},
        ),
        "claim": Calculation(
            summary="The indemnity for a breakage",
            case_type=ClaimCase,
            rule=indemnity,
            amount="Indemnity",
            figures={
                "loss": Figure("Loss counted", "PLZ"),
                "denied_under": Figure("Denied under", is_headline=True),
                "categories": Figure(
                    "Paid by category",
                    columns={
                        "category": Figure("Category"),
                        "loss": Figure("Loss", "PLZ"),
                        "paid": Figure("Paid", "PLZ"),
                        "sum_left": Figure("Sum left", "PLZ"),
                    },
                    is_headline=True,
                ),
            },
            readings=("repair-cap",),
            example={
                "sums": {"commercial": 50000, "neon": 12345},
                "paid_before": {"neon": 10000},
                "items": [
                    {
                        "category": "commercial",
                        "value": 18000,
                        "dismantling": 1500,
                        "transport": 600,
                        "lettering": 2400,
                        "salvage": 500,
                    },
                    {"category": "neon", "value": 6000, "repair_cost": 3200},
                ],
            },
        ),
    },
)


def quote(case: QuoteCase, readings: Mapping[str, str] | None = None) -> Result:
    """The annual premium, in whole złoty."""
    return TARIFF.calculate("quote", case, readings)


def claim(case: ClaimCase, readings: Mapping[str, str] | None = None) -> Result:
    """The indemnity for one event. An uncovered loss gives 0 and cites its clause."""
    return TARIFF.calculate("claim", case, readings)
