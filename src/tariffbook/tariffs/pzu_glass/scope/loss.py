"""What is known of a loss: § 5."""

from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Annotated, Literal

from tariffbook.authoring import ZERO, About
from tariffbook.tariffs.pzu_glass.contract.facts import Contract
from tariffbook.tariffs.pzu_glass.scope.items import Item
from tariffbook.tariffs.pzu_glass.vocabulary import (
    LossOn,
    PaidBefore,
    Reinstated,
    Sums,
    WaivedRecourse,
    require_order,
    require_some,
    require_with,
    require_within_sums,
)

Cause = Literal["breakage", "works", "carriage", "neon_fault", "surface_damage", "war", "other"]
CAUSES = {
    "breakage": "breakage",
    "works": "replacing or removing the item during works",
    "carriage": "carriage of the item",
    "neon_fault": "faulty neon equipment",
    "surface_damage": "a scratch, stain or chip",
    "war": "acts of war",
    "other": "something other than breakage",
}
SCENE_CHANGES = {
    "without_leave": "without leave or need",
    "with_leave": "with PZU's leave",
    "of_necessity": "out of necessity",
}


@dataclass(kw_only=True)
class _Loss:
    """A base class only so that the loss comes before the contract's dates."""

    sums: Sums
    items: Annotated[tuple[Item, ...], About("Damaged items")]
    paid_before: PaidBefore = field(default_factory=dict)
    reinstated: Reinstated = field(default_factory=dict)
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
            help="Of the policyholder, the household or someone answered for; none if not given",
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
        Decimal | None,
        About(
            "Other indemnity", "PLZ", "What another insurance would pay; there is none if not given"
        ),
    ] = None
    mitigation: Annotated[
        Literal["neglected", "grossly_neglected"] | None,
        About(
            "Duty to limit the loss",
            help="Kept if not given",
            labels={"grossly_neglected": "grossly neglected"},
        ),
    ] = None
    scene_changed: Annotated[
        Literal["without_leave", "with_leave", "of_necessity"] | None,
        About(
            "Scene changed",
            help="Before PZU's representative came; untouched if not given",
            labels=SCENE_CHANGES,
        ),
    ] = None
    adjustment_began_on: Annotated[
        date | None,
        About(
            "Adjustment began on", help="When PZU began to handle the loss; in time if not given"
        ),
    ] = None
    hindered_inquiry: Annotated[
        bool, About("Inquiry hindered", help="PZU was denied access or explanations")
    ] = False
    breach_mattered: Annotated[
        bool,
        About("Breach mattered", help="It affected finding the circumstances or size of the loss"),
    ] = False
    waived_recourse: WaivedRecourse = False


@dataclass(kw_only=True)
class LossDates:
    """When a loss happened, and when PZU was told."""

    loss_on: LossOn = None
    learned_on: Annotated[
        date | None, About("Learned of the loss on", help="The day of the loss if not given")
    ] = None
    reported_on: Annotated[
        date | None,
        About("Loss reported on", help="When PZU received the notice; in time if not given"),
    ] = None
    list_filed_on: Annotated[
        date | None, About("List of damaged items filed on", help="In time if not given")
    ] = None


@dataclass(kw_only=True, slots=True)
class ClaimCase(Contract, LossDates, _Loss):
    """One event. What is left out is taken to be a covered breakage, with every duty kept."""

    @property
    def known_by(self) -> date | None:
        """The day of learning of the loss, or else the first day that shows it was known."""
        reports = filter(None, (self.reported_on, self.list_filed_on))
        return self.learned_on or self.loss_on or min(reports, default=None)

    def _validate(self) -> None:
        require_some("items", self.items, "item")
        require_within_sums(self.paid_before, self.reinstated, self.sums)
        self.check_contract()
        require_order(self, "loss_on", "learned_on", "reported_on", "adjustment_began_on")
        require_order(self, "loss_on", "learned_on", "list_filed_on")
        require_with(self, "adjustment_began_on", "reported_on")
