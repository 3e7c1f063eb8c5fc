"""The figures, as printed."""

from collections.abc import Mapping
from decimal import Decimal

from tariffbook.authoring import Band, InvalidCase, Working, printed


class Parameters:
    first_year: int = printed("scope", "First year of contracts", "2014")
    last_year: int = printed("scope", "Last year of contracts", "2016")
    base_premiums: Mapping[Decimal, Decimal] = printed(
        "1",
        "Base premiums",
        {
            "25 000 EUR": "210 PLN",
            "50 000 EUR": "330 PLN",
            "75 000 EUR": "465 PLN",
            "100 000 EUR": "570 PLN",
            "125 000 EUR": "630 PLN",
            "150 000 EUR": "730 PLN",
            "175 000 EUR": "812 PLN",
            "200 000 EUR": "855 PLN",
            "225 000 EUR": "945 PLN",
            "250 000 EUR": "1 000 PLN",
        },
        columns=("Guarantee sum", "Annual premium"),
    )
    surcharges: Mapping[Band, Decimal] = printed(
        "2",
        "Revenue surcharges",
        {
            "up to 500 000 PLN": "0%",
            "500 001 to 1 500 000 PLN": "15%",
            "1 500 001 to 3 000 000 PLN": "25%",
            "3 000 001 to 5 000 000 PLN": "35%",
            "5 000 001 to 10 000 000 PLN": "50%",
            "10 000 001 to 25 000 000 PLN": "65%",
            "25 000 001 to 50 000 000 PLN": "80%",
            "50 000 001 to 100 000 000 PLN": "100%",
        },
        columns=("Net revenue", "Surcharge"),
    )
    claim_free_period: int = printed("3.1", "Claim-free period", "3 years")
    claim_free_step: Decimal = printed("3.1", "Discount for each period", "10%", most="100%")
    claim_free_cap: Decimal = printed("3.1", "Most claim-free discount", "30%", most="100%")
    continuation_discount: Decimal = printed("3.2", "Continuation discount", "5%", most="100%")
    discount_cap: Decimal = printed("5", "Most of the base premium discounted", "50%", most="100%")
    longest_gap: int = printed("6", "Longest gap in cover", "30 days", least="0")
    waiver_rate: Decimal = printed("7", "Waiver premium, of the base premium", "10%")
    least_waiver_premium: Decimal = printed("7", "Least waiver premium", "50 PLN")

    def _validate(self) -> None:
        if self.first_year > self.last_year:
            message = f"is {self.first_year}, which is after last_year, {self.last_year}"
            raise InvalidCase("first_year", message)


Work = Working[Parameters]
