"""The dates of a contract and of a claim, as far as they are known."""

from dataclasses import dataclass, fields
from datetime import date
from typing import Annotated, Literal

from tariffbook.authoring import (
    About,
    InvalidCase,
)
from tariffbook.tariffs.pzu_glass.contract_inputs import APPLICATION, Contract
from tariffbook.tariffs.pzu_glass.input_checks import require_order, require_with
from tariffbook.tariffs.pzu_glass.vocabulary import (
    LearnedOn,
    ListFiledOn,
    LossOn,
    ReportedOn,
    Sector,
)

_LOSS = ("loss_on", "learned_on")
_APPEAL = ("decision_received_on", "appealed_on", "appeal_answered_on")
_SEQUENCES = (
    (*APPLICATION, "completion_asked_on", "completed_on", "policy_delivered_on"),
    ("applied_on", "premium_billed_on"),
    (*_LOSS, "list_filed_on"),
    (*_LOSS, "reported_on", "documents_filed_on"),
    (*_LOSS, "reported_on", "clarified_on"),
    (*_LOSS, "reported_on", "indemnity_paid_on"),
    (*_LOSS, "reported_on", "claimed_on", *_APPEAL),
)
_CLAIM_STEPS = (
    "reported_on",
    "list_filed_on",
    "claimed_on",
    "documents_filed_on",
    "clarified_on",
    "indemnity_paid_on",
    *_APPEAL,
)
_DEPARTURES = {"with_warning": "with a warning", "without_warning": "without a warning"}


@dataclass(kw_only=True, slots=True)
class DeadlinesCase(Contract):
    """Give the sector and any dates that you know. Each brings the limits that run from it."""

    sector: Sector
    completion_asked_on: Annotated[
        date | None,
        About("Completion asked on", help="When PZU's letter about a faulty application arrived"),
    ] = None
    completed_on: Annotated[
        date | None, About("Completed on", help="When PZU received the completed application")
    ] = None
    policy_delivered_on: Annotated[date | None, About("Policy delivered on")] = None
    policy_departs: Annotated[
        Literal["with_warning", "without_warning"] | None,
        About(
            "Policy departs",
            help="From the application or the terms, for the worse; was there a written warning?",
            labels=_DEPARTURES,
        ),
    ] = None
    premium_billed_on: Annotated[
        date | None, About("Premium billed on", help="When PZU's calculation was delivered")
    ] = None
    loss_on: LossOn = None
    learned_on: LearnedOn = None
    reported_on: ReportedOn = None
    list_filed_on: ListFiledOn = None
    claimed_on: Annotated[
        date | None, About("Claim lodged on", help="The day of the notice of loss if not given")
    ] = None
    documents_filed_on: Annotated[
        date | None,
        About(
            "Documents filed on",
            help="The account of the loss and its proofs; in time if not given",
        ),
    ] = None
    clarified_on: Annotated[
        date | None,
        About("Clarified on", help="When facts that could not be cleared up sooner were"),
    ] = None
    decision_received_on: Annotated[
        date | None, About("Decision received on", help="PZU's refusal, or its figure")
    ] = None
    refused: Annotated[bool, About("Decision is a refusal")] = False
    not_told_of_appeal: Annotated[
        bool, About("Not told of the appeal", help="PZU did not name the time limit and the unit")
    ] = False
    indemnity_paid_on: Annotated[date | None, About("Indemnity paid on")] = None
    appealed_on: Annotated[
        date | None, About("Appealed on", help="When PZU's superior unit received the appeal")
    ] = None
    appeal_answered_on: Annotated[date | None, About("Appeal answered on")] = None
    under_arbitration: Annotated[
        bool, About("Subject to state arbitration", help="Only a socialised unit can be")
    ] = False

    @property
    def termination_openings(self) -> dict[str, date]:
        """The events that let either party terminate, by field."""
        refusal = ("decision_received_on",) if self.refused else ()
        return self.dates_of("indemnity_paid_on", *refusal)

    @property
    def warned_on(self) -> date | None:
        """When a policy with worse terms came with its warning."""
        return self.policy_delivered_on if self.policy_departs == "with_warning" else None

    @property
    def known_by(self) -> date | None:
        """The day of learning of the loss, or else the first day that shows it was known."""
        steps = self.dates_of(*_CLAIM_STEPS).values()
        return self.learned_on or self.loss_on or min(steps, default=None)

    def dates_of(self, *names: str) -> dict[str, date]:
        """Those of the named dates that are given; with no names, all of them."""
        values = {name: getattr(self, name) for name in names or (f.name for f in fields(self))}
        return {name: value for name, value in values.items() if isinstance(value, date)}

    def _validate(self) -> None:
        if not self.dates_of():
            raise InvalidCase("start", "is required, unless some other date is given")
        for sequence in _SEQUENCES:
            require_order(self, *sequence)
        self.check_contract()
        for name in _CLAIM_STEPS:
            require_order(self, "applied_on", "start", name)
        require_with(self, "policy_departs", "policy_delivered_on")
        require_with(self, "refused", "decision_received_on")
        if openings := self.termination_openings:
            require_order(self, min(openings, key=openings.__getitem__), "termination_notice_on")
        if self.under_arbitration and self.sector == "private":
            raise InvalidCase("under_arbitration", "applies only when sector is socialised")
