"""What is known of a loss."""

from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Annotated, Literal

from tariffbook.authoring import (
    ZERO,
    About,
)
from tariffbook.tariffs.pzu_glass.contract_inputs import Contract
from tariffbook.tariffs.pzu_glass.input_checks import (
    require_order,
    require_some,
    require_with,
    require_within_sums,
    too_much,
)
from tariffbook.tariffs.pzu_glass.item_inputs import Item
from tariffbook.tariffs.pzu_glass.vocabulary import (
    LearnedOn,
    ListFiledOn,
    LossOn,
    PaidBefore,
    Reinstated,
    ReportedOn,
    Sums,
    WaivedRecourse,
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
    loss_on: LossOn = None
    learned_on: LearnedOn = None
    reported_on: ReportedOn = None
    list_filed_on: ListFiledOn = None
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


@dataclass(kw_only=True, slots=True)
class ClaimCase(Contract, _Loss):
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


@dataclass(kw_only=True)
class _Recourse:
    """A base class only so that the amounts come before the contract's dates."""

    loss: Annotated[Decimal, About("Whole loss", "PLZ", "Insured or not")]
    indemnity: Annotated[Decimal, About("Indemnity", "PLZ", "What PZU paid")]
    recoverable: Annotated[
        Decimal | None,
        About("Recoverable", "PLZ", "What can be had from the liable person; all if not given"),
    ] = None
    liable_on_own_side: Annotated[
        bool,
        About(
            "Liable person is on the policyholder's side",
            help="In the household, or someone the policyholder answers for",
        ),
    ] = False
    intentional: Annotated[bool, About("Caused on purpose", help="By the liable person")] = False
    leniency_justified: Annotated[
        bool, About("Leniency is justified", help="Both socially and economically")
    ] = False
    waived_recourse: WaivedRecourse = False
    loss_on: LossOn = None


@dataclass(kw_only=True, slots=True)
class RecourseCase(Contract, _Recourse):
    """A paid claim for which somebody else is liable."""

    def _validate(self) -> None:
        self.check_contract()
        if self.indemnity > self.loss:
            raise too_much("indemnity", self.indemnity, "loss", self.loss)
