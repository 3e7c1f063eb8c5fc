import tariffbook
from tariffbook.authoring import Calculation, Currency, Tariff

from .rules import premium

TARIFF = Tariff(
    title="Boats",
    issuer="Invented for the tests",
    validity="Always",
    currency=Currency("PLN", "zł"),
    calculations={
        "quote": Calculation(
            summary="The premium", rule=premium, amount="Premium", example={"length": 7}
        )
    },
)


def quote(case):
    return tariffbook.calculate("boats", "quote", case)
