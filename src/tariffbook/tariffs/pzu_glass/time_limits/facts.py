"""The dates of a contract and of a claim, as far as they are known."""

from dataclasses import dataclass, fields, replace
from datetime import date
from typing import Annotated

from tariffbook.authoring import About, InvalidCase
from tariffbook.tariffs.pzu_glass.contract.facts import Contract, check_declaration
from tariffbook.tariffs.pzu_glass.scope.loss import LossDates
from tariffbook.tariffs.pzu_glass.vocabulary import DeclaredOn, Sector, require_order

_LOSS = ("loss_on", "learned_on")
_APPEAL = ("decision_received_on", "appealed_on", "appeal_answered_on")
_SEQUENCES = (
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


@dataclass(kw_only=True, slots=True)
class DeadlinesCase(LossDates, Contract):
    """Give the sector and any dates that you know. Each brings the limits that run from it."""

    sector: Sector
    declared_on: DeclaredOn = None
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
    not_told_of_appeal: Annotated[
        bool, About("Not told of the appeal", help="PZU did not name the time limit and the unit")
    ] = False
    appealed_on: Annotated[
        date | None, About("Appealed on", help="When PZU's superior unit received the appeal")
    ] = None
    appeal_answered_on: Annotated[date | None, About("Appeal answered on")] = None
    under_arbitration: Annotated[
        bool, About("Subject to state arbitration", help="Only a socialised unit can be")
    ] = False

    @property
    def this_claim(self) -> "DeadlinesCase":
        """The case less an earlier claim's payment or decision, given to date a termination."""
        first_word = self.loss_on or self.learned_on or self.reported_on
        since = max(filter(None, (self.start, first_word)), default=None)
        if not (self.termination_notice_on and since):
            return self
        paid_on, decided_on = (
            day if day and day >= since else None
            for day in (self.indemnity_paid_on, self.decision_received_on)
        )
        return replace(self, indemnity_paid_on=paid_on, decision_received_on=decided_on)

    @property
    def known_by(self) -> date | None:
        """The day of learning of the loss, or else the first day that shows it was known."""
        steps = self.this_claim.dates_of(*_CLAIM_STEPS).values()
        return self.learned_on or self.loss_on or min(steps, default=None)

    @property
    def first_day(self) -> date | None:
        """The earliest of all the dates given."""
        values = (getattr(self, each.name) for each in fields(self))
        return min((value for value in values if isinstance(value, date)), default=None)

    def _validate(self) -> None:
        if not self.first_day:
            raise InvalidCase("start", "is required, unless some other date is given")
        claim = self.this_claim
        for sequence in _SEQUENCES:
            require_order(claim, *sequence)
        self.check_contract()
        check_declaration(self, self.declared_on)
        for name in _CLAIM_STEPS:
            require_order(claim, "applied_on", "start", name)
        if self.under_arbitration and self.sector == "private":
            raise InvalidCase("under_arbitration", "applies only when sector is socialised")
