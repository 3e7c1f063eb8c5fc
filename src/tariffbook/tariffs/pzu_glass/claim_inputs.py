"""What is known of a loss."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Annotated, Literal

from tariffbook.core.errors import InvalidCase
from tariffbook.core.fields import About
from tariffbook.core.money import ZERO
from tariffbook.tariffs.pzu_glass.items import Item
from tariffbook.tariffs.pzu_glass.vocabulary import PaidBefore, Sums, require_within_sums

Cause = Literal["breakage", "works", "carriage", "neon_fault", "war", "other"]
CAUSES = {
    "breakage": "breakage",
    "works": "replacing or removing the item during works",
    "carriage": "carriage of the item",
    "neon_fault": "faulty neon equipment",
    "war": "acts of war",
    "other": "something other than breakage",
}


@dataclass(kw_only=True, slots=True)
class ClaimCase:
    """One event. What is left out is taken to be a covered breakage, with every duty kept."""

    sums: Sums
    items: Annotated[tuple[Item, ...], About("Damaged items")]
    paid_before: PaidBefore = field(default_factory=dict)
    scaffolding_cost: Annotated[
        Decimal, About("Scaffolding cost", "PLZ", "Needed for the replacement or repair")
    ] = ZERO
    cause: Annotated[Cause, About("Cause", labels=CAUSES)] = "breakage"
    elsewhere: Annotated[
        bool, About("Away from the insured place", help="The place that the contract names")
    ] = False
    fault: Annotated[
        Literal["intent", "gross_negligence"] | None,
        About(
            "Own fault",
            help="Of the policyholder, the household or someone the policyholder answers for",
            labels={"intent": "intent", "gross_negligence": "gross negligence"},
        ),
    ] = None
    payment_is_fair: Annotated[
        bool,
        About(
            "Fair to pay despite gross negligence",
            help="By the principles of social coexistence or the national economy's interests",
        ),
    ] = False
    statutory_cover: Annotated[bool, About("Statutory insurance covers the loss")] = False
    other_indemnity: Annotated[
        Decimal, About("Other indemnity", "PLZ", "What another insurance would pay for the loss")
    ] = ZERO

    def _validate(self) -> None:
        if not self.items:
            raise InvalidCase("items", "needs at least one item")
        require_within_sums(self.paid_before, self.sums)
