"""The dates of a contract and of a claim, as far as they are known."""

from dataclasses import dataclass, fields
from datetime import date
from typing import Annotated, Literal

from tariffbook.core.errors import InvalidCase
from tariffbook.core.fields import About
from tariffbook.tariffs.pzu_glass.input_checks import require_order, require_with
from tariffbook.tariffs.pzu_glass.vocabulary import (
    APPLIED_ON,
    ENDED_ON,
    START,
    LearnedOn,
    ListFiledOn,
    LossOn,
    PaidOn,
    ReportedOn,
    RequestedStart,
    Sector,
)

_APPLICATION = ("applied_on", "application_received_on")
_LOSS = ("loss_on", "learned_on")
_APPEAL = ("decision_received_on", "appealed_on", "appeal_answered_on")
_SEQUENCES = (
    (*_APPLICATION, "completion_asked_on", "completed_on", "policy_delivered_on"),
    ("applied_on", "premium_billed_on"),
    ("applied_on", "start", "ended_on"),
    (*_LOSS, "list_filed_on"),
    (*_LOSS, "reported_on", "documents_filed_on"),
    (*_LOSS, "reported_on", "clarified_on"),
    (*_LOSS, "reported_on", "indemnity_paid_on"),
    (*_LOSS, "reported_on", "claimed_on", *_APPEAL),
)
_WAYS = {
    "hand": "hand",
    "registered_letter": "registered letter",
    "ordinary_letter": "ordinary letter",
}
_DEPARTURES = {"with_warning": "with a warning", "without_warning": "without a warning"}


@dataclass(kw_only=True, slots=True)
class DeadlinesCase:
    """Give the sector and any dates that you know. Each brings the limits that run from it."""

    sector: Sector
    applied_on: Annotated[date | None, APPLIED_ON] = None
    applied_by: Annotated[
        Literal["hand", "registered_letter", "ordinary_letter"], About("Applied by", labels=_WAYS)
    ] = "hand"
    application_received_on: Annotated[date | None, About("Application received on")] = None
    requested_start: RequestedStart = None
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
    premium_paid_on: PaidOn = None
    start: Annotated[date | None, START] = None
    ended_on: Annotated[date | None, ENDED_ON] = None
    loss_on: LossOn = None
    learned_on: LearnedOn = None
    reported_on: ReportedOn = None
    list_filed_on: ListFiledOn = None
    claimed_on: Annotated[
        date | None, About("Claim lodged on", help="If later than the notice of loss")
    ] = None
    documents_filed_on: Annotated[
        date | None, About("Documents filed on", help="The account of the loss and its proofs")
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
    termination_notice_on: Annotated[
        date | None, About("Termination notice on", help="By either party, after the claim")
    ] = None
    appealed_on: Annotated[
        date | None, About("Appealed on", help="When PZU's superior unit received the appeal")
    ] = None
    appeal_answered_on: Annotated[date | None, About("Appeal answered on")] = None
    under_arbitration: Annotated[
        bool, About("Subject to state arbitration", help="Only a socialised unit can be")
    ] = False

    def _validate(self) -> None:
        if not dates_given(self):
            raise InvalidCase("start", "is required, unless some other date is given")
        for sequence in _SEQUENCES:
            require_order(self, *sequence)
        self._validate_application()
        require_with(self, "policy_departs", "policy_delivered_on")
        require_with(self, "refused", "decision_received_on")
        if openings := termination_openings(self):
            first = min(openings, key=openings.__getitem__)
            require_order(self, first, "termination_notice_on")
        if self.under_arbitration and self.sector == "private":
            raise InvalidCase("under_arbitration", "applies only when sector is socialised")

    def _validate_application(self) -> None:
        if self.applied_by == "registered_letter":
            require_with(self, "applied_by", "applied_on")
        elif self.applied_by == "ordinary_letter":
            require_with(self, "applied_by", "application_received_on")
        elif len({self.applied_on, self.application_received_on} - {None}) > 1:
            message = "must name a letter, as applied_on and application_received_on differ"
            raise InvalidCase("applied_by", message)
        require_with(self, "requested_start", *_APPLICATION)


def dates_given(case: DeadlinesCase) -> list[date]:
    values = (getattr(case, member.name) for member in fields(case))
    return [value for value in values if isinstance(value, date)]


def termination_openings(case: DeadlinesCase) -> dict[str, date]:
    """The events that let either party terminate, by field."""
    days = {
        "indemnity_paid_on": case.indemnity_paid_on,
        "decision_received_on": case.decision_received_on if case.refused else None,
    }
    return {name: day for name, day in days.items() if day}
