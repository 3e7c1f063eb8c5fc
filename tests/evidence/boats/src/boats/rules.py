from dataclasses import dataclass
from decimal import Decimal
from typing import Annotated

from tariffbook.authoring import About

LONGEST_SMALL = 8
PREMIUMS = {"small": Decimal(1_200), "large": Decimal(2_000)}
SAILS = Decimal("0.025")


@dataclass(kw_only=True, slots=True)
class Boat:
    length: Annotated[int, About("Length")]
    sails: Annotated[bool, About("Sails")] = False


def premium(case: Boat, work):
    size = "small" if case.length <= LONGEST_SMALL else "large"
    work.add("1", PREMIUMS[size], "Base premium")
    if case.sails:
        work.add("2.1", work.total * SAILS, "Sails")
