"""A made-up tariff for boats."""

from tariffbook.authoring import Calculation, Currency, Figure, Tariff

from .parameters import Parameters
from .rules import premium

TARIFF = Tariff(
    title="Acme boats",
    issuer="Nobody: it is made up",
    validity="The original gives no dates",
    currency=Currency("GBP", "£", coin_signs=("p", "pence"), decimal_mark="."),
    parameters=Parameters,
    readings={"discount-base": ("with-racing", "base-only")},
    calculations={
        "quote": Calculation(
            summary="The annual premium",
            rule=premium,
            amount="Premium",
            figures={"surcharge": Figure("Racing surcharge", "GBP")},
            example={"length": 10, "racing": True, "claim_free_years": 3},
        ),
    },
)
