"""PZU and PFSRM: compulsory liability cover of property appraisers."""

from tariffbook.authoring import SHARE, Calculation, Currency, Figure, Result, Tariff
from tariffbook.tariffs import Amendments, Readings, calculate
from tariffbook.tariffs.pzu_appraisers import examples
from tariffbook.tariffs.pzu_appraisers.inputs import Policy, QuoteCase
from tariffbook.tariffs.pzu_appraisers.parameters import Parameters
from tariffbook.tariffs.pzu_appraisers.premium import annual_premium

__all__ = ["Policy", "QuoteCase", "quote"]

TARIFF = Tariff(
    id="pzu-appraisers",
    title="PZU property appraisers",
    issuer="PZU SA, by agreement with PFSRM, the Polish federation of appraisers' associations",
    validity="Contracts concluded in 2014, 2015 and 2016",
    currency=Currency("PLN", "zł", "zl"),
    other_currencies=(Currency("EUR", "€", "euro"),),
    parameters=Parameters,
    readings={
        "revenue-gaps": ("lower-band", "upper-band"),
        "claim-free-steps": ("added", "compounded"),
        "discount-base": ("with-surcharge", "base-only"),
        "after-claim": ("reset", "keep"),
    },
    calculations={
        "quote": Calculation(
            summary="The annual premium",
            rule=annual_premium,
            amount="Premium",
            figures={
                "base_premium": Figure("Base premium", "PLN"),
                "surcharge_rate": Figure("Surcharge rate", SHARE),
                "surcharge": Figure("Revenue surcharge", "PLN"),
                "claim_free_years": Figure("Claim-free years"),
                "claim_free_discount": Figure("Claim-free discount", SHARE),
                "continuation_discount": Figure("Continuation discount", SHARE),
                "combined_discount": Figure("Combined discount", SHARE),
                "discount_amount": Figure("Discounts granted", "PLN"),
                "waiver_premium": Figure("Waiver premium", "PLN"),
            },
            governed_by="concluded_on",
            example=examples.QUOTE,
        )
    },
)


def quote(case: QuoteCase, readings: Readings = None, amendments: Amendments = ()) -> Result:
    """The annual premium, in PLN."""
    return calculate(TARIFF.id, "quote", case, readings, amendments)
