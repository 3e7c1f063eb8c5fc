"""What is known of a contract's life, from application to dissolution."""

from dataclasses import dataclass
from datetime import date
from typing import Annotated

from tariffbook.authoring import (
    About,
    InvalidCase,
)
from tariffbook.tariffs.pzu_glass.input_checks import require_order, require_with
from tariffbook.tariffs.pzu_glass.vocabulary import (
    APPLIED_ON,
    ENDED_ON,
    SECTORS,
    AppliedBy,
    ConcludedOn,
    PaidOn,
    ReceivedOn,
    RequestedStart,
    SectorName,
)

APPLICATION = ("applied_on", "application_received_on")
FIRST_START = About(
    "Start of cover", help="The first day of a year of cover; renewals are followed from it"
)


@dataclass(kw_only=True, slots=True)
class Contract:
    """The facts that decide which terms govern, and when cover runs."""

    sector: Annotated[
        SectorName | None,
        About(
            "Sector",
            help="If not given, cover waits for payment and does not renew by itself",
            labels=SECTORS,
        ),
    ] = None
    start: Annotated[date | None, FIRST_START] = None
    concluded_on: ConcludedOn = None
    applied_on: Annotated[date | None, APPLIED_ON] = None
    applied_by: AppliedBy = "hand"
    application_received_on: ReceivedOn = None
    requested_start: RequestedStart = None
    premium_paid_on: PaidOn = None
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
        return {}

    def check_contract(self) -> None:
        """Raise InvalidCase if these facts cannot all be true."""
        require_order(self, *APPLICATION)
        require_order(self, "applied_on", "concluded_on")
        require_order(self, "premium_paid_on", "renewal_paid_on")
        for name in ("ended_on", "notice_posted_on", "renewal_paid_on", "termination_notice_on"):
            require_order(self, "applied_on", "start", name)
            require_order(self, *APPLICATION, name)
            require_order(self, "concluded_on", name)
        if self.applied_by == "registered_letter":
            require_with(self, "applied_by", "applied_on")
        elif self.applied_by == "ordinary_letter":
            require_with(self, "applied_by", "application_received_on")
            require_order(self, "application_received_on", "concluded_on")
        elif len({self.applied_on, self.application_received_on} - {None}) > 1:
            message = "must name a letter, as applied_on and application_received_on differ"
            raise InvalidCase("applied_by", message)
        require_with(self, "requested_start", *APPLICATION)
        require_with(self, "renewal_paid_on", "start", *APPLICATION)
        require_with(self, "notice_posted_on", "start", *APPLICATION)
        if self.notice_posted_on and self.sector == "private":
            raise InvalidCase("notice_posted_on", "applies only when sector is socialised")
        if self.renewal_paid_on and self.is_socialised:
            message = "applies only when sector is private, so never with notice_posted_on"
            raise InvalidCase("renewal_paid_on", message)
