from tariffbook.core.tariff import Calculation, Tariff

from .rules import Boat, premium

TARIFF = Tariff(
    id="boats",
    title="Boats",
    issuer="Invented for the tests",
    validity="Always",
    currency="PLN",
    readings={},
    calculations={
        "quote": Calculation(
            summary="The premium",
            case_type=Boat,
            rule=premium,
            amount="Premium",
            figures={},
            example={"length": 7},
        )
    },
)


def quote(case):
    return TARIFF.calculate("quote", case)
