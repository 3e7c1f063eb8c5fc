"""The words and inputs that several calculations share."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from itertools import pairwise
from typing import Annotated, Literal

from tariffbook.core.display import worded
from tariffbook.core.errors import InvalidCase
from tariffbook.core.fields import About
from tariffbook.core.money import ZERO

Category = Literal[
    "greenhouse",
    "hotbed",
    "residential",
    "commercial",
    "public",
    "advertising",
    "neon",
    "stone",
    "other",
]
Line = Literal[Category, "scaffolding"]
Amounts = Mapping[Line, Decimal]

LINES: dict[str, str] = {
    "greenhouse": "greenhouse glazing",
    "hotbed": "hotbed glazing",
    "residential": "residential glazing",
    "commercial": "commercial glazing",
    "public": "public building glazing",
    "advertising": "outdoor advertising",
    "neon": "neon tubes",
    "stone": "stone cladding",
    "other": "other glass",
    "scaffolding": "scaffolding",
}
SECTORS = {"socialised": "socialised unit", "private": "natural person or private unit"}

Sector = Annotated[Literal["socialised", "private"], About("Sector", labels=SECTORS)]
Sums = Annotated[
    Amounts, About("Sums insured", "PLZ", "By category; 0 means uninsured", labels=LINES)
]
PaidBefore = Annotated[
    Amounts,
    About("Paid before", "PLZ", "Indemnities of this year of cover, by category", labels=LINES),
]
Start = Annotated[date, About("Start of cover", help="The first day of the year of cover")]
EndedOn = Annotated[
    date, About("First day without cover", help="If the contract was dissolved within the year")
]
AppliedOn = Annotated[date, About("Applied on", help="The day of handing in or of posting")]
RequestedStart = Annotated[
    date, About("Requested start", help="A later start that the application names")
]
PaidOn = Annotated[
    date, About("Premium paid on", help="Private cover does not start before it is paid")
]
RenewalPaidOn = Annotated[
    date, About("Renewal paid on", help="When a private policyholder paid for the next year")
]
LossOn = Annotated[date, About("Day of the loss")]
LearnedOn = Annotated[date, About("Learned of the loss on", help="If later than the loss")]
ReportedOn = Annotated[date, About("Loss reported on", help="When PZU received the notice")]
ListFiledOn = Annotated[date, About("List of damaged items filed on")]
WaivedRecourse = Annotated[
    bool,
    About(
        "Claim on the liable person waived",
        help="Given up or limited by the policyholder, without PZU's consent",
    ),
]


def require_some(name: str, amounts: Amounts) -> None:
    if not any(amounts.values()):
        raise InvalidCase(name, "needs an amount above 0 for at least one category")


def require_within_sums(paid_before: Amounts, sums: Amounts) -> None:
    for line, paid in paid_before.items():
        if paid > (insured := sums.get(line, ZERO)):
            message = worded("{:PLZ} is more than sums.{}, {:PLZ}", paid, line, insured)
            raise InvalidCase(f"paid_before.{line}", message)


def require_order(case: object, *names: str) -> None:
    """Those of the named dates that are given must not go backwards."""
    given = [(name, day) for name in names if (day := getattr(case, name))]
    for (earlier_name, earlier), (name, day) in pairwise(given):
        if day < earlier:
            raise InvalidCase(name, f"{day} is before {earlier_name}, {earlier}")


def require_with(case: object, name: str, *needed: str) -> None:
    """A field that means nothing alone needs at least one of some others."""
    if getattr(case, name) and not any(getattr(case, other) for other in needed):
        first, *others = needed
        instead = "".join(f", unless {other} is given" for other in others)
        raise InvalidCase(first, f"is required with {name}{instead}")
