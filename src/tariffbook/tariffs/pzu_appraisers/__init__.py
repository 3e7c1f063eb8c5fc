"""PZU and PFSRM: compulsory liability cover of property appraisers."""

from collections.abc import Mapping

from tariffbook.core.display import SHARE
from tariffbook.core.result import Figure, Result
from tariffbook.core.tariff import Calculation, Tariff
from tariffbook.tariffs.pzu_appraisers import examples
from tariffbook.tariffs.pzu_appraisers.inputs import Policy, QuoteCase
from tariffbook.tariffs.pzu_appraisers.premium import annual_premium

__all__ = ["Policy", "QuoteCase", "quote"]

TARIFF = Tariff(
    id="pzu-appraisers",
    title="PZU property appraisers",
    issuer="PZU SA, by agreement with PFSRM, the Polish federation of appraisers' associations",
    validity="Contracts concluded in 2014, 2015 and 2016",
    currency="PLN",
    readings={
        "revenue-gaps": ("lower-band", "upper-band"),
        "claim-free-steps": ("added", "compounded"),
        "discount-base": ("with-surcharge", "base-only"),
        "after-claim": ("reset", "keep"),
    },
    calculations={
        "quote": Calculation(
            summary="The annual premium",
            case_type=QuoteCase,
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
            readings=("revenue-gaps", "claim-free-steps", "discount-base", "after-claim"),
            example=examples.QUOTE,
        )
    },
)


def quote(case: QuoteCase, readings: Mapping[str, str] | None = None) -> Result:
    """The annual premium, in PLN."""
    return TARIFF.calculate("quote", case, readings)
