"""What is known of a valuer's contract."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Annotated, Literal

from tariffbook.authoring import About, InvalidCase

Insured = Literal["individual", "organisation"]
Feature = Literal[
    "instalments",
    "per_event_limit",
    "non_aggregate",
    "exclusions",
    "force_majeure",
    "indirect_losses",
]
Circumstance = Literal["experience", "specialisation", "claims_history", "staff", "other"]
Factor = Literal[Feature, Circumstance]

# Not printed: the calendar.
MONTHS_PER_YEAR = 12

LABELS = {
    "instalments": "Instalments",
    "per_event_limit": "Per-event limit",
    "non_aggregate": "Non-aggregate sum",
    "exclusions": "Changed exclusions",
    "force_majeure": "Force majeure",
    "indirect_losses": "Indirect losses",
    "experience": "Experience",
    "specialisation": "Specialisation",
    "claims_history": "Claims history",
    "staff": "Staff",
    "other": "Other factors",
}


@dataclass(kw_only=True, slots=True)
class Contract:
    """What a quote and a corridor both need."""

    insured: Annotated[
        Insured,
        About(
            "Insured", labels={"individual": "Individual valuer", "organisation": "Valuation firm"}
        ),
    ]
    sum_insured: Annotated[Decimal, About("Sum insured", "RUB")]
    term_months: Annotated[int, About("Term", "months", most=1200)] = MONTHS_PER_YEAR
    concluded_on: Annotated[
        date | None, About("Concluded on", help="Needed only to choose among editions")
    ] = None

    def _validate(self) -> None:
        if not self.sum_insured:
            raise InvalidCase("sum_insured", "must be over 0")


@dataclass(kw_only=True, slots=True)
class QuoteCase(Contract):
    """A contract with the coefficients that the insurer chose."""

    sum_coefficient: Annotated[
        Decimal | None, About("Sum coefficient", help="Interpolated from the table if left out")
    ] = None
    apply_sum_coefficient: Annotated[
        bool, About("Apply a sum coefficient", help="If not, any sum takes the base rate")
    ] = True
    coefficients: Annotated[
        Mapping[Factor, Decimal],
        About("Coefficients", help="Naming one declares that the contract has it", labels=LABELS),
    ] = field(default_factory=dict)

    def _validate(self) -> None:
        Contract._validate(self)
        if self.sum_coefficient is not None and not self.apply_sum_coefficient:
            raise InvalidCase(
                "sum_coefficient", "cannot be given if apply_sum_coefficient is false"
            )


@dataclass(kw_only=True, slots=True)
class CorridorCase(Contract):
    """A contract whose coefficients are not known."""

    features: Annotated[
        tuple[Feature, ...],
        About("Features", help="Which of clauses 2.3 to 2.8 the contract has", labels=LABELS),
    ] = ()
    charged: Annotated[Decimal | None, About("Premium charged", "RUB")] = None
