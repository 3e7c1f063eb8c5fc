"""A made-up motor tariff: a transcribed file, a grid in its Rule, and a file that was issued."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Annotated

from tariffbook.authoring import About, Band, Calculation, Currency, Tariff, Working, printed


class Parameters:
    territories: Mapping[str, tuple[Decimal, Decimal]] = printed(
        "1", "Territory premiums", file="territories-2026.csv"
    )
    drivers: Mapping[tuple[Band, Band], Decimal] = printed(
        "2",
        "Driver factors",
        {
            "under 25": {"0 to 2": "1.8", "3 or more": "1.6"},
            "25 or more": {"0 to 2": "1.4", "3 or more": "0.9"},
        },
        columns=("Age", "Experience", "Factor"),
    )
    classes: Mapping[str, Decimal] = printed("3", "Class factors", file="classes.csv")


@dataclass(kw_only=True)
class Driver:
    territory: Annotated[str, About("Territory")]
    is_tractor: Annotated[bool, About("Tractor")] = False
    age: Annotated[int, About("Age")] = 30
    experience: Annotated[int, About("Experience")] = 5
    grade: Annotated[str, About("Class")] = "1"


def premium(case: Driver, work: Working[Parameters]) -> None:
    car, tractor = work.look_up(work.printed.territories, case.territory)
    if case.is_tractor:
        work.add("1", tractor, "Premium for a tractor")
    else:
        work.add("1", car, "Premium for a car")
    work.multiply("2", work.look_up(work.printed.drivers, case.age, case.experience), "Driver")
    work.multiply("3", work.look_up(work.printed.classes, case.grade), "Class")


TARIFF = Tariff(
    title="Motor",
    issuer="Nobody: it is made up",
    validity="",
    currency=Currency("GBP", "£", decimal_mark="."),
    parameters=Parameters,
    calculations={
        "quote": Calculation(
            summary="The premium", rule=premium, amount="Premium", example={"territory": "York"}
        )
    },
)
