"""Concordia Spółdzielca: property, liability, motor and accident cover for co-operatives."""

from collections.abc import Mapping

from tariffbook.core.display import SHARE
from tariffbook.core.result import Figure, Result
from tariffbook.core.tariff import Calculation, Tariff
from tariffbook.tariffs.concordia_coop.inputs import (
    Assets,
    Employee,
    LossYear,
    QuoteCase,
    Turnover,
    Vehicle,
)
from tariffbook.tariffs.concordia_coop.premium import quotation

__all__ = ["Assets", "Employee", "LossYear", "QuoteCase", "Turnover", "Vehicle", "quote"]

_PRICE_READINGS = ("retail-band", "cash-band", "long-record", "loading-gaps")
_ADJUSTMENTS = {
    "adjustable_premium": Figure("Nominal premium under clause 5.2", "PLN"),
    "loss_ratio_12m": Figure("Loss ratio over 12 months", "%"),
    "loss_ratio_24m": Figure("Loss ratio over 24 months", "%"),
    "loss_ratio_36m": Figure("Loss ratio over 36 months", "%"),
    "discount": Figure("Discount", SHARE),
    "loading": Figure("Loading", SHARE),
}

_QUOTE = Calculation(
    summary="The advance premium, its instalments and the schedule of covers",
    case_type=QuoteCase,
    rule=quotation,
    amount="Advance premium",
    figures={
        "nominal_premium": Figure("Nominal premium", "PLN"),
        **_ADJUSTMENTS,
        "instalments": Figure("Instalments", "PLN", is_headline=True),
        "burglary_limit": Figure("Burglary limit", "PLN"),
        "covers": Figure(
            "Schedule of covers",
            columns={
                "code": Figure("Code"),
                "cover": Figure("Cover"),
                "limit": Figure("Limit", "PLN"),
                "terms": Figure("Terms"),
            },
            is_headline=True,
        ),
        "vehicles": Figure(
            "Schedule of vehicles",
            columns={
                "vehicle": Figure("Vehicle"),
                "casco": Figure("Casco"),
                "assistance": Figure("Assistance"),
                "accident": Figure("Accident"),
                "motor_liability": Figure("Motor liability"),
            },
            is_headline=True,
        ),
    },
    readings=_PRICE_READINGS,
    example={
        "start": "2017-01-01",
        "cargo": True,
        "turnover": {"retail": 2000000},
        "assets": {"appraised_own": 1000000},
        "liability_clauses": {"5": 40000},
        "employees": 10,
        "loss_ratio_12m": 55,
    },
)

TARIFF = Tariff(
    id="concordia-coop",
    title="Concordia Spółdzielca",
    issuer="Concordia Polska TUW, a mutual insurer",
    validity="From 20 June 2016",
    currency="PLN",
    readings={
        "retail-band": ("whole", "marginal"),
        "cash-band": ("whole", "marginal"),
        "long-record": ("window-alone", "every-window"),
        "loading-gaps": ("lower-band", "upper-band"),
    },
    calculations={"quote": _QUOTE},
)


def quote(case: QuoteCase, readings: Mapping[str, str] | None = None) -> Result:
    """The advance premium, in PLN, with its instalments and the schedule of covers."""
    return TARIFF.calculate("quote", case, readings)
