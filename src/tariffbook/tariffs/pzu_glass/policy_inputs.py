"""What a policyholder declares to take out, change, renew or end a policy."""

from dataclasses import dataclass, field, fields
from datetime import date
from typing import Annotated, Literal

from tariffbook.authoring import (
    About,
    InvalidCase,
)
from tariffbook.tariffs.pzu_glass.contract_inputs import Contract, Course, check_declaration
from tariffbook.tariffs.pzu_glass.input_checks import (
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
    AppliedBy,
    DeclaredOn,
    PaidBefore,
    PaidOn,
    Premium,
    ReceivedOn,
    Reinstated,
    RequestedStart,
    Sector,
    Sums,
)


@dataclass(kw_only=True, slots=True)
class QuoteCase:
    """An application for a year of cover."""

    sector: Sector
    sums: Sums
    concluded_on: Annotated[
        date | None,
        About("Concluded on", help="If not given, these terms are taken to be in force"),
    ] = None

    def _validate(self) -> None:
        require_some("sums", self.sums.values())


@dataclass(kw_only=True)
class _Increase:
    """A base class only so that the new policy comes before the old one's course."""

    sector: Sector
    start: Annotated[date, START]
    premium: Premium
    new_sums: Annotated[
        Amounts, About("New sums insured", "PLZ", "Every line of the new policy", labels=LINES)
    ]
    applied_on: Annotated[date, APPLIED_ON]
    applied_by: AppliedBy = "hand"
    application_received_on: ReceivedOn = None
    requested_start: RequestedStart = None
    premium_paid_on: PaidOn = None
    sums: Annotated[
        Amounts,
        About(
            "Sums insured",
            "PLZ",
            "Of the old policy; some rise is assumed if not given",
            labels=LINES,
        ),
    ] = field(default_factory=dict)
    concluded_on: Annotated[
        date | None,
        About("Concluded on", help="Of the old policy; if not given, its start decides its terms"),
    ] = None


@dataclass(kw_only=True, slots=True)
class IncreaseCase(Course, _Increase):
    """A rise in value during the year. The application and payment are for the new policy."""

    @property
    def old_contract(self) -> Contract:
        """The policy that is replaced."""
        course = {each.name: getattr(self, each.name) for each in fields(Course)}
        return Contract(
            sector=self.sector, start=self.start, concluded_on=self.concluded_on, **course
        )

    @property
    def new_contract(self) -> Contract:
        """The policy that is applied for."""
        return Contract(
            sector=self.sector,
            applied_on=self.applied_on,
            applied_by=self.applied_by,
            application_received_on=self.application_received_on,
            requested_start=self.requested_start,
            premium_paid_on=self.premium_paid_on,
        )

    def _validate(self) -> None:
        require_some("new_sums", self.new_sums.values())
        require_order(self, "start", "premium_paid_on")
        require_order(self, "concluded_on", "applied_on")
        self.old_contract.check_contract()
        self.new_contract.check_contract()


@dataclass(kw_only=True)
class _Reinstatement:
    """A base class only so that the sums come before the contract's dates."""

    sums: Sums
    paid_before: PaidBefore
    reinstated_on: Annotated[
        date, About("Reinstated on", help="The first day with the full sums again")
    ]
    reinstated: Reinstated = field(default_factory=dict)
    terminated: Annotated[
        bool, About("Terminated after the loss", help="By either party, if the notice is not dated")
    ] = False


@dataclass(kw_only=True, slots=True)
class ReinstateCase(Contract, _Reinstatement):
    """A written request to restore what the indemnities in `paid_before` took from the sums."""

    sector: Sector
    start: Annotated[date, START]

    def _validate(self) -> None:
        self.check_contract()
        require_some("paid_before", self.paid_before.values())
        require_within_sums(self.paid_before, self.reinstated, self.sums)
        require_order(self, "concluded_on", "reinstated_on")
        if not any(self.to_restore.values()):
            raise InvalidCase("reinstated", "leaves nothing of paid_before to restore")

    @property
    def to_restore(self) -> Amounts:
        """What the indemnities took, and no earlier reinstatement gave back."""
        return {
            line: paid - self.reinstated.get(line, 0) for line, paid in self.paid_before.items()
        }


@dataclass(kw_only=True)
class _NextYear:
    """A base class only so that the sums come before the contract's dates."""

    sums: Sums


@dataclass(kw_only=True, slots=True)
class RenewCase(Contract, _NextYear):
    """The end of the year that began on `start`. `sums` are those for the next year."""

    sector: Sector
    start: Annotated[date, START]
    declared_on: DeclaredOn = None

    def _validate(self) -> None:
        require_some("sums", self.sums.values())
        self.check_contract()
        check_declaration(self, self.declared_on)


@dataclass(kw_only=True)
class _Refund:
    """A base class only so that the reason comes before the contract's dates."""

    premium: Premium
    reason: Annotated[
        Literal["transfer", "termination"],
        About("Reason", help="A transfer of ownership, or termination after a claim"),
    ]
    ended_on: Annotated[date, ENDED_ON]
    notified_on: Annotated[
        date | None,
        About("Transfer notified on", help="When PZU received the notice; never if not given"),
    ] = None
    indemnity_paid: Annotated[
        bool,
        About(
            "Indemnity for a loss of this year",
            help="The year in which the loss arose counts, not that of the payment; "
            "for a transfer, also if only awarded",
        ),
    ] = False
    loss_on: Annotated[
        date | None,
        About("Day of the loss", help="If not given, it is of the year of the dated indemnity"),
    ] = None


@dataclass(kw_only=True, slots=True)
class RefundCase(Contract, _Refund):
    """A contract that ends before its year is out."""

    start: Annotated[date, START]
    ended_on: Annotated[date, ENDED_ON]

    def _validate(self) -> None:
        self.check_contract()
        require_order(self, "concluded_on", "notified_on")
