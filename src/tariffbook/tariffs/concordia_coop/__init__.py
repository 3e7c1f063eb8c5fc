"""Concordia Spółdzielca: property, liability, motor and accident cover for co-operatives."""

from tariffbook.authoring import Calculation, Currency, Result, Tariff
from tariffbook.tariffs import Amendments, Readings, calculate
from tariffbook.tariffs.concordia_coop import examples
from tariffbook.tariffs.concordia_coop.cover_terms.loss import (
    ClaimCase,
    Injured,
    Item,
    ThirdPartyClaim,
)
from tariffbook.tariffs.concordia_coop.legal_basis.most_payable import CLAIM_FIGURES, most_payable
from tariffbook.tariffs.concordia_coop.parameters import Parameters
from tariffbook.tariffs.concordia_coop.premium.advance import QUOTE_FIGURES, quotation
from tariffbook.tariffs.concordia_coop.premium.final import SETTLE_FIGURES, final_premium
from tariffbook.tariffs.concordia_coop.premium.settlement_note import SettleCase
from tariffbook.tariffs.concordia_coop.scope.application import (
    Assets,
    Employee,
    LossYear,
    QuoteCase,
    Turnover,
    Vehicle,
)
from tariffbook.tariffs.concordia_coop.scope.changes import Change

__all__ = [
    "Assets",
    "Change",
    "ClaimCase",
    "Employee",
    "Injured",
    "Item",
    "LossYear",
    "QuoteCase",
    "SettleCase",
    "ThirdPartyClaim",
    "Turnover",
    "Vehicle",
    "claim",
    "quote",
    "settle",
]

_PRICE_READINGS = ("retail-band", "cash-band", "long-record", "loading-gaps")

TARIFF = Tariff(
    id="concordia-coop",
    title="Concordia Spółdzielca",
    issuer="Concordia Polska TUW, a mutual insurer",
    validity="From 20 June 2016",
    currency=Currency("PLN", "zł", "zl"),
    parameters=Parameters,
    readings={
        "retail-band": ("whole", "marginal"),
        "cash-band": ("whole", "marginal"),
        "long-record": ("window-alone", "every-window"),
        "loading-gaps": ("lower-band", "upper-band"),
        "discount-cut": ("halved", "removed"),
        "consignment": ("covered", "excluded"),
        "clause-limits": ("per-quarter", "per-year"),
        "automatic-cover": ("listed-only", "unlisted-too"),
    },
    calculations={
        "quote": Calculation(
            summary="The advance premium, its instalments and the schedule of covers",
            rule=quotation,
            amount="Advance premium",
            figures=QUOTE_FIGURES,
            readings=_PRICE_READINGS,
            governed_by=("concluded_on", "start"),
            example=examples.QUOTE,
        ),
        "settle": Calculation(
            summary="The final premium after the year, and the balance",
            rule=final_premium,
            amount="Final premium",
            figures=SETTLE_FIGURES,
            readings=(*_PRICE_READINGS, "discount-cut"),
            governed_by=("policy.concluded_on", "policy.start"),
            example=examples.SETTLE,
        ),
        "claim": Calculation(
            summary="Whether a loss is covered, and the most that the programme allows for it",
            rule=most_payable,
            amount="Most payable",
            figures=CLAIM_FIGURES,
            readings=(*_PRICE_READINGS, "consignment", "clause-limits", "automatic-cover"),
            governed_by=("policy.concluded_on", "policy.start"),
            example=examples.CLAIM,
        ),
    },
)


def quote(case: QuoteCase, readings: Readings = None, amendments: Amendments = ()) -> Result:
    """The advance premium, in PLN, with its instalments and the schedule of covers."""
    return calculate(TARIFF.id, "quote", case, readings, amendments)


def settle(case: SettleCase, readings: Readings = None, amendments: Amendments = ()) -> Result:
    """The final premium, in PLN. `details["balance"]` is that less the advance."""
    return calculate(TARIFF.id, "settle", case, readings, amendments)


def claim(case: ClaimCase, readings: Readings = None, amendments: Amendments = ()) -> Result:
    """The most that the programme allows for a loss, in PLN. Its general terms may allow less."""
    return calculate(TARIFF.id, "claim", case, readings, amendments)
