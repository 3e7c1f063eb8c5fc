"""Concordia Spółdzielca: property, liability, motor and accident cover for co-operatives."""

from collections.abc import Mapping

from tariffbook.core.result import Result
from tariffbook.core.tariff import Calculation, Tariff
from tariffbook.tariffs.concordia_coop.claim_inputs import ClaimCase, Injured, Item, ThirdPartyClaim
from tariffbook.tariffs.concordia_coop.claims import most_payable
from tariffbook.tariffs.concordia_coop.details import CLAIM_FIGURES, QUOTE_FIGURES, SETTLE_FIGURES
from tariffbook.tariffs.concordia_coop.inputs import (
    Assets,
    Employee,
    LossYear,
    QuoteCase,
    Turnover,
    Vehicle,
)
from tariffbook.tariffs.concordia_coop.premium import quotation
from tariffbook.tariffs.concordia_coop.settlement import final_premium
from tariffbook.tariffs.concordia_coop.settlement_inputs import Change, SettleCase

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
_WORKED_POLICY = {
    "start": "2017-01-01",
    "cargo": True,
    "turnover": {"retail": 2000000},
    "assets": {"appraised_own": 1000000},
    "liability_clauses": {"5": 40000},
    "employees": 10,
    "loss_ratio_12m": 55,
}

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
        "discount-cut": ("halved", "removed"),
        "consignment": ("covered", "excluded"),
        "clause-limits": ("per-quarter", "per-year"),
    },
    calculations={
        "quote": Calculation(
            summary="The advance premium, its instalments and the schedule of covers",
            case_type=QuoteCase,
            rule=quotation,
            amount="Advance premium",
            figures=QUOTE_FIGURES,
            readings=_PRICE_READINGS,
            example=_WORKED_POLICY,
        ),
        "settle": Calculation(
            summary="The final premium after the year, and the balance",
            case_type=SettleCase,
            rule=final_premium,
            amount="Final premium",
            figures=SETTLE_FIGURES,
            readings=(*_PRICE_READINGS, "discount-cut"),
            example={
                "policy": _WORKED_POLICY,
                "quarters": [
                    {"retail": 2000000},
                    {"retail": 2100000},
                    {"retail": 2300000},
                    {"retail": 2400000},
                ],
                "changes": [
                    {"on": "2017-08-08", "item": "appraised_own", "by": 250000},
                    {"on": "2017-10-20", "item": "employees", "by": 2},
                ],
                "loss_ratio_first_half": 120,
                "received_on": "2018-01-22",
            },
        ),
        "claim": Calculation(
            summary="Whether a loss is covered, and the most that the programme allows for it",
            case_type=ClaimCase,
            rule=most_payable,
            amount="Most payable",
            figures=CLAIM_FIGURES,
            readings=(*_PRICE_READINGS, "consignment", "clause-limits"),
            example={
                "policy": _WORKED_POLICY,
                "cover": "liability",
                "third_party_claims": [
                    {"on": "2017-02-10", "amount": 70000},
                    {"on": "2017-03-20", "amount": 45000, "clause": "5"},
                    {"on": "2017-05-08", "amount": 25000, "clause": "5"},
                ],
            },
        ),
    },
)


def quote(case: QuoteCase, readings: Mapping[str, str] | None = None) -> Result:
    """The advance premium, in PLN, with its instalments and the schedule of covers."""
    return TARIFF.calculate("quote", case, readings)


def settle(case: SettleCase, readings: Mapping[str, str] | None = None) -> Result:
    """The final premium, in PLN. `details["balance"]` is that less the advance."""
    return TARIFF.calculate("settle", case, readings)


def claim(case: ClaimCase, readings: Mapping[str, str] | None = None) -> Result:
    """The most that the programme allows for a loss, in PLN. Its general terms may allow less."""
    return TARIFF.calculate("claim", case, readings)
