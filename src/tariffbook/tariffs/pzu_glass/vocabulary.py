"""The words and inputs that several calculations share."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from typing import Annotated, Literal

from tariffbook.core.fields import About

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
    About("Paid before", "PLZ", "For losses of the same year of cover, by category", labels=LINES),
]
Premium = Annotated[Decimal, About("Premium", "PLZ", "What was paid for this year of cover")]

# These three are required by some calculations and optional in others.
START = About("Start of cover", help="The first day of the year of cover")
ENDED_ON = About("First day without cover", help="If the contract was dissolved within the year")
APPLIED_ON = About("Applied on", help="The day of handing in or of posting")

RequestedStart = Annotated[
    date | None, About("Requested start", help="A later start that the application names")
]
PaidOn = Annotated[
    date | None, About("Premium paid on", help="Private cover does not start before it is paid")
]
RenewalPaidOn = Annotated[
    date | None, About("Renewal paid on", help="When a private policyholder paid for the next year")
]
LossOn = Annotated[date | None, About("Day of the loss")]
LearnedOn = Annotated[date | None, About("Learned of the loss on", help="If later than the loss")]
ReportedOn = Annotated[date | None, About("Loss reported on", help="When PZU received the notice")]
ListFiledOn = Annotated[date | None, About("List of damaged items filed on")]
WaivedRecourse = Annotated[
    bool,
    About(
        "Claim on the liable person waived",
        help="Given up or limited by the policyholder, without PZU's consent",
    ),
]
