"""What an appraiser declares."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Annotated

from tariffbook.authoring import About, InvalidCase


@dataclass(kw_only=True, slots=True)
class Policy:
    """An earlier policy, under this agreement or one of PZU's earlier ones with the profession."""

    start: Annotated[date, About("First day")]
    end: Annotated[date, About("Last day")]
    claims: Annotated[int, About("Claims", help="How many claims it had")] = 0

    def _validate(self) -> None:
        if self.end < self.start:
            raise InvalidCase("end", f"{self.end} is before start, {self.start}")


@dataclass(kw_only=True, slots=True)
class QuoteCase:
    """An application. Give either `history`, or `claim_free_years` and `continuation`."""

    guarantee_sum: Annotated[Decimal, About("Guarantee sum", "EUR")]
    net_revenue: Annotated[Decimal, About("Net revenue", "PLN")]
    claim_free_years: Annotated[
        int | None,
        About(
            "Claim-free years",
            "years",
            "Unbroken years without a claim; none if left out",
            most=100,
        ),
    ] = None
    continuation: Annotated[
        bool | None, About("Continues earlier cover", help="No if left out")
    ] = None
    recourse_waiver: Annotated[
        bool, About("Recourse waiver", help="PZU gives up recourse for gross negligence")
    ] = False
    concluded_on: Annotated[date | None, About("Concluded on")] = None
    history: Annotated[
        tuple[Policy, ...],
        About("Earlier policies", help="In place of claim-free years and continuation"),
    ] = ()

    def _validate(self) -> None:
        if not self.history:
            return
        if self.claim_free_years is not None:
            raise InvalidCase("claim_free_years", "cannot be given together with history")
        if self.continuation is not None:
            raise InvalidCase("continuation", "cannot be given together with history")
        if self.concluded_on is None:
            raise InvalidCase("concluded_on", "is required with history")
        for index, policy in enumerate(self.history):
            if policy.start > self.concluded_on:
                raise InvalidCase(
                    f"history[{index}].start",
                    f"{policy.start} is after concluded_on, {self.concluded_on}",
                )
