"""The words, inputs and checks of inputs that several calculations share."""

from collections.abc import Iterable, Mapping
from datetime import date
from decimal import Decimal
from typing import Annotated, Literal

from tariffbook.authoring import ZERO, About, InvalidCase, Words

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
SectorName = Literal["socialised", "private"]
Ground = tuple[str, Words | str]
"""A clause that denies cover or is broken, and the reason in words."""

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

Sector = Annotated[SectorName, About("Sector", labels=SECTORS)]
Sums = Annotated[
    Amounts, About("Sums insured", "PLZ", "By category; 0 means uninsured", labels=LINES)
]
PaidBefore = Annotated[
    Amounts,
    About("Paid before", "PLZ", "For losses of the same year of cover, by category", labels=LINES),
]
Reinstated = Annotated[
    Amounts,
    About("Reinstated", "PLZ", "How much of that was already restored, by category", labels=LINES),
]
Premium = Annotated[Decimal, About("Premium", "PLZ", "What was paid for the year of the change")]

# These three are required by some calculations and optional in others.
START = About(
    "Start of cover", help="The first day of a year of cover; renewals are followed from it"
)
ENDED_ON = About("First day without cover", help="If the contract was dissolved early")
APPLIED_ON = About("Applied on", help="The day of handing in or of posting")

DeclaredOn = Annotated[
    date | None,
    About(
        "Data declared on",
        help="Socialised: when PZU got the data for the year after the first; in time if not given",
    ),
]
LossOn = Annotated[
    date | None, About("Day of the loss", help="If not given, it is taken to fall within cover")
]
WaivedRecourse = Annotated[
    bool,
    About(
        "Claim on the liable person waived",
        help="Given up or limited by the policyholder, without PZU's consent",
    ),
]


def require_some(name: str, values: Iterable[object], what: str = "amount above 0") -> None:
    if not any(values):
        raise InvalidCase(name, f"needs at least one {what}")


def require_within_sums(paid_before: Amounts, reinstated: Amounts, sums: Amounts) -> None:
    """Only what was paid can be restored, and a line pays at most its sum and what was restored."""
    for line in {**paid_before, **reinstated}:
        paid, restored, insured = (part.get(line, ZERO) for part in (paid_before, reinstated, sums))
        if restored > paid:
            raise too_much(f"reinstated.{line}", restored, f"paid_before.{line}", paid)
        if not (insured and restored):
            limit, name = insured, f"sums.{line}"
        else:
            limit, name = insured + restored, f"sums.{line} with reinstated.{line}"
        if paid > limit:
            raise too_much(f"paid_before.{line}", paid, name, limit)


def too_much(name: str, amount: Decimal, other: str, limit: Decimal) -> InvalidCase:
    figures = {"amount": amount, "other": other, "limit": limit}
    text = "{amount:PLZ} is more than {other}, {limit:PLZ}"
    return InvalidCase(name, str(Words(text, figures)))


def require_order(case: object, *names: str) -> None:
    """Those of the named dates that are given must not go backwards."""
    earlier = ""
    for name in names:
        if day := getattr(case, name):
            if earlier and day < getattr(case, earlier):
                raise InvalidCase(name, f"{day} is before {earlier}, {getattr(case, earlier)}")
            earlier = name


def require_with(case: object, name: str, *needed: str) -> None:
    """A field that means nothing alone needs at least one of some others."""
    if getattr(case, name) and not any(getattr(case, other) for other in needed):
        first, *others = needed
        instead = "".join(f", unless {other} is given" for other in others)
        raise InvalidCase(first, f"is required with {name}{instead}")
