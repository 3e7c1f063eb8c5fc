"""What a policyholder declares to take out, change, renew or end a policy."""

from dataclasses import dataclass
from datetime import date
from typing import Annotated, Literal

from tariffbook.core.errors import InvalidCase
from tariffbook.core.fields import About
from tariffbook.tariffs.pzu_glass.input_checks import (
    require_in_year,
    require_order,
    require_some,
    require_within_sums,
)
from tariffbook.tariffs.pzu_glass.vocabulary import (
    APPLIED_ON,
    ENDED_ON,
    LINES,
    START,
    Amounts,
    PaidBefore,
    PaidOn,
    Premium,
    RenewalPaidOn,
    RequestedStart,
    Sector,
    Sums,
)


@dataclass(kw_only=True, slots=True)
class QuoteCase:
    """An application for a year of cover."""

    sector: Sector
    sums: Sums
    concluded_on: Annotated[date | None, About("Concluded on")] = None

    def _validate(self) -> None:
        require_some("sums", self.sums.values())


@dataclass(kw_only=True, slots=True)
class IncreaseCase:
    """A rise in value during the year. For an ordinary letter, `applied_on` is its arrival."""

    sector: Sector
    start: Annotated[date, START]
    premium: Premium
    new_sums: Annotated[
        Amounts, About("New sums insured", "PLZ", "Every line of the new policy", labels=LINES)
    ]
    applied_on: Annotated[date, APPLIED_ON]
    requested_start: RequestedStart = None
    premium_paid_on: PaidOn = None

    def _validate(self) -> None:
        require_some("new_sums", self.new_sums.values())
        require_in_year("applied_on", self.applied_on, self.start)
        require_order(self, "start", "premium_paid_on")


@dataclass(kw_only=True, slots=True)
class ReinstateCase:
    """A written request to restore what the indemnities in `paid_before` took from the sums."""

    sector: Sector
    start: Annotated[date, START]
    sums: Sums
    paid_before: PaidBefore
    reinstated_on: Annotated[
        date, About("Reinstated on", help="The first day with the full sums again")
    ]
    terminated: Annotated[bool, About("Terminated after the loss", help="By either party")] = False

    def _validate(self) -> None:
        require_some("paid_before", self.paid_before.values())
        require_within_sums(self.paid_before, self.sums)
        require_in_year("reinstated_on", self.reinstated_on, self.start)


@dataclass(kw_only=True, slots=True)
class RenewCase:
    """The end of the year that began on `start`. `sums` are those for the next year."""

    sector: Sector
    start: Annotated[date, START]
    sums: Sums
    notice_posted_on: Annotated[
        date | None,
        About("Notice posted on", help="Socialised: either party's registered letter of notice"),
    ] = None
    declared_on: Annotated[
        date | None,
        About("Data declared on", help="Socialised: when PZU got the data for the next premium"),
    ] = None
    renewal_paid_on: RenewalPaidOn = None

    def _validate(self) -> None:
        require_some("sums", self.sums.values())
        for name, sector in (
            ("notice_posted_on", "socialised"),
            ("declared_on", "socialised"),
            ("renewal_paid_on", "private"),
        ):
            if getattr(self, name) and self.sector != sector:
                raise InvalidCase(name, f"applies only when sector is {sector}")
            require_order(self, "start", name)


@dataclass(kw_only=True, slots=True)
class RefundCase:
    """A contract that ends before its year is out."""

    premium: Premium
    start: Annotated[date, START]
    reason: Annotated[
        Literal["transfer", "termination"],
        About("Reason", help="A transfer of ownership, or termination after a claim"),
    ]
    ended_on: Annotated[date, ENDED_ON]
    notified_on: Annotated[
        date | None, About("Transfer notified on", help="When PZU received the notice")
    ] = None
    indemnity_paid: Annotated[
        bool, About("Indemnity paid", help="In this year; for a transfer, also if only awarded")
    ] = False

    def _validate(self) -> None:
        require_in_year("ended_on", self.ended_on, self.start)
