"""What is known of a contract's life, from application to dissolution."""

from dataclasses import dataclass, replace
from datetime import date
from typing import Annotated, Literal

from tariffbook.authoring import About, InvalidCase
from tariffbook.tariffs.pzu_glass.vocabulary import (
    APPLIED_ON,
    ENDED_ON,
    SECTORS,
    START,
    SectorName,
    require_order,
    require_with,
)

APPLICATION = ("applied_on", "application_received_on")
_PAPERS = ("completion_asked_on", "completed_on", "policy_delivered_on")
_COURSE = ("ended_on", "notice_posted_on", "renewal_paid_on", "termination_notice_on")
_WAYS = {way: way.replace("_", " ") for way in ("hand", "registered_letter", "ordinary_letter")}
_DEPARTURES = {"with_warning": "with a warning", "without_warning": "without a warning"}


@dataclass(kw_only=True, slots=True)
class Contract:
    """The facts that decide which terms govern, and when cover runs, in every calculation."""

    sector: Annotated[
        SectorName | None,
        About(
            "Sector",
            help="If not given, cover waits for payment and does not renew by itself",
            labels=SECTORS,
        ),
    ] = None
    start: Annotated[date | None, START] = None
    concluded_on: Annotated[
        date | None,
        About(
            "Concluded on",
            help="Decides a first year's terms; if absent, the application, payment or start does",
        ),
    ] = None
    applied_on: Annotated[date | None, APPLIED_ON] = None
    applied_by: Annotated[
        Literal["hand", "registered_letter", "ordinary_letter"], About("Applied by", labels=_WAYS)
    ] = "hand"
    application_received_on: Annotated[
        date | None, About("Application received on", help="When a letter reached PZU")
    ] = None
    requested_start: Annotated[
        date | None, About("Requested start", help="A later start that the application names")
    ] = None
    premium_paid_on: Annotated[
        date | None,
        About(
            "Premium paid on",
            help="A new policy's premium, for which private cover waits; in time if not given",
        ),
    ] = None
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
    notice_posted_on: Annotated[
        date | None,
        About(
            "Notice posted on",
            help="Socialised: either party's registered letter against renewal; none if not given",
        ),
    ] = None
    renewal_paid_on: Annotated[
        date | None,
        About(
            "Renewal paid on",
            help="Private: when the year after the first was paid for; unpaid if not given",
        ),
    ] = None
    indemnity_paid_on: Annotated[
        date | None,
        About("Indemnity paid on", help="For a time, either party may then terminate"),
    ] = None
    decision_received_on: Annotated[
        date | None, About("Decision received on", help="PZU's refusal of a claim, or its figure")
    ] = None
    refused: Annotated[
        bool, About("Decision is a refusal", help="For a time, either party may then terminate")
    ] = False
    termination_notice_on: Annotated[
        date | None, About("Termination notice on", help="By either party, after a claim")
    ] = None
    ended_on: Annotated[date | None, ENDED_ON] = None

    @property
    def lodged_on(self) -> date | None:
        """A registered letter counts from its postmark, and an ordinary one from its arrival."""
        if self.applied_by == "registered_letter":
            return self.applied_on
        return self.application_received_on or self.applied_on

    @property
    def warned_on(self) -> date | None:
        """When a policy with worse terms came with its warning."""
        return self.policy_delivered_on if self.policy_departs == "with_warning" else None

    @property
    def first_paper_on(self) -> date | None:
        """The first payment or paper that shows the contract to exist."""
        days = self.dates_of(*_PAPERS, "premium_billed_on", "premium_paid_on")
        return min(days.values(), default=None)

    @property
    def is_socialised(self) -> bool:
        """Only a socialised unit's contract needs a notice against renewal."""
        return self.sector == "socialised" or bool(self.notice_posted_on)

    @property
    def knows_sector(self) -> bool:
        """Each sector's way of renewing gives it away."""
        return any((self.sector, self.notice_posted_on, self.renewal_paid_on))

    @property
    def termination_openings(self) -> dict[str, date]:
        """The known events that let either party terminate, by field."""
        refusal = ("decision_received_on",) if self.refused else ()
        return self.dates_of("indemnity_paid_on", *refusal)

    def dates_of(self, *names: str) -> dict[str, date]:
        """Those of the named dates that are given."""
        return {name: day for name in names if (day := getattr(self, name))}

    def check_contract(self) -> None:
        """Raise InvalidCase if these facts cannot all be true."""
        require_order(self, *APPLICATION, *_PAPERS)
        for name in self.dates_of("concluded_on", "start", "premium_billed_on"):
            require_order(self, "applied_on", name)
        if self.applied_by == "registered_letter":
            require_with(self, "applied_by", "applied_on")
        elif self.applied_by == "ordinary_letter":
            require_with(self, "applied_by", "application_received_on")
            require_order(self, "application_received_on", "concluded_on")
        elif len({self.applied_on, self.application_received_on} - {None}) > 1:
            message = "must name a letter, as applied_on and application_received_on differ"
            raise InvalidCase("applied_by", message)
        require_with(self, "requested_start", *APPLICATION)
        require_with(self, "policy_departs", "policy_delivered_on")
        self._check_course()

    def _check_course(self) -> None:
        require_order(self, "premium_paid_on", "renewal_paid_on")
        for name in self.dates_of(*_COURSE):
            require_order(self, *APPLICATION, name)
            require_order(self, "concluded_on", name)
        require_order(self, "start", "ended_on")
        require_order(self, "start", "renewal_paid_on")
        openings = self.termination_openings
        for name in openings:
            require_order(self, "applied_on", name)
        # Only a dated claim shows that the contract ran before the year from start.
        first = min(openings, key=openings.__getitem__, default="start")
        require_order(self, first, "termination_notice_on")
        require_with(self, "refused", "decision_received_on")
        require_with(self, "renewal_paid_on", "start", *APPLICATION)
        require_with(self, "notice_posted_on", "start", *APPLICATION)
        if self.notice_posted_on and self.sector == "private":
            raise InvalidCase("notice_posted_on", "applies only when sector is socialised")
        if self.renewal_paid_on and self.is_socialised:
            message = "applies only when sector is private, so never with notice_posted_on"
            raise InvalidCase("renewal_paid_on", message)


@dataclass(kw_only=True, slots=True)
class Replaceable(Contract):
    """An application from `start` on is for the new policy of an increase, as is its payment."""

    old_premium_paid_on: Annotated[
        date | None,
        About(
            "Old premium paid on",
            help="If the application is for a new policy: the old one's payment; in time if absent",
        ),
    ] = None

    @property
    def is_replaced(self) -> bool:
        return bool(self.start and self.applied_on and self.applied_on >= self.start)

    @property
    def old_contract(self) -> Contract:
        """The policy that runs from `start`."""
        if not self.is_replaced:
            return self
        return replace(
            self,
            applied_on=None,
            applied_by="hand",
            application_received_on=None,
            requested_start=None,
            premium_paid_on=self.old_premium_paid_on,
        )

    def check_old_contract(self) -> None:
        """Raise InvalidCase if the facts of that policy cannot all be true."""
        if self.old_premium_paid_on and not self.is_replaced:
            message = "needs an applied_on from start on; otherwise give premium_paid_on"
            raise InvalidCase("old_premium_paid_on", message)
        self.old_contract.check_contract()


def check_declaration(contract: Contract, declared_on: date | None) -> None:
    """Only a socialised unit gives data for its next premium, and not before its year starts."""
    if declared_on and contract.sector == "private":
        raise InvalidCase("declared_on", "applies only when sector is socialised")
    require_order(contract, "start", "declared_on")
