"""The premium returned when a contract ends early: § 19 and § 20 ust. 2."""

from dataclasses import dataclass, field
from datetime import date
from typing import Annotated, Literal

from tariffbook.authoring import About, InvalidCase, days_after
from tariffbook.tariffs.pzu_glass.contract.cover import Cover, old_cover_on, year_of_change
from tariffbook.tariffs.pzu_glass.contract.end import notice_ends
from tariffbook.tariffs.pzu_glass.contract.facts import Replaceable
from tariffbook.tariffs.pzu_glass.contract.years import Year
from tariffbook.tariffs.pzu_glass.parameters import Work
from tariffbook.tariffs.pzu_glass.tariff.premium import note_unlikely_premium
from tariffbook.tariffs.pzu_glass.vocabulary import (
    ENDED_ON,
    START,
    PaidBefore,
    Premium,
    require_order,
)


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
    paid_before: PaidBefore = field(default_factory=dict)
    loss_on: Annotated[
        date | None,
        About("Day of the loss", help="If not given, it is of the year of the dated indemnity"),
    ] = None


@dataclass(kw_only=True, slots=True)
class RefundCase(Replaceable, _Refund):
    """A contract that ends before its year is out."""

    start: Annotated[date, START]
    ended_on: Annotated[date, ENDED_ON]

    def _validate(self) -> None:
        self.check_old_contract()
        require_order(self, "concluded_on", "notified_on")


def refunded_premium(case: RefundCase, work: Work) -> None:
    """The premium for the unused days, unless an indemnity or a missing notice forfeits it."""
    cover = old_cover_on(case, case.ended_on, work)
    year = year_of_change(cover, "ended_on", case.ended_on)
    check_ending(case, cover)
    work.show("terms.21", "The contract is dissolved, with no cover from {ended_on}")
    is_transfer = case.reason == "transfer"
    first = (refund_on_transfer if is_transfer else refund_on_termination)(case, year, work)
    days = year.days_from(first) if first else 0
    if first:
        label = "{days} of {year} days, from {first}, of the premium of {premium}"
        figures = {"days": days, "year": year.days, "first": first}
        share = case.premium * days / year.days
        work.add("terms.19" if is_transfer else "terms.20.2", share, label, **figures)
    work.report(unused_days=days)
    work.round("money")
    note_unlikely_premium(case.premium, work)


def check_ending(case: RefundCase, cover: Cover) -> None:
    """A dated notice of termination must bear out the day and the reason of the end."""
    is_termination = case.reason == "termination"
    if cover.termination:
        day = days_after(cover.termination.day.on, 1)
        if case.ended_on > day or (is_termination and case.ended_on != day):
            message = f"is {case.ended_on}, but termination_notice_on ends cover from {day}"
            raise InvalidCase("ended_on", message)
    elif is_termination and case.termination_notice_on:
        message = "is out of time and ends nothing, so the reason cannot be termination"
        raise InvalidCase("termination_notice_on", message)


def has_indemnified_loss(case: RefundCase, year: Year, work: Work) -> bool:
    """An indemnity belongs to the year in which its loss arose, whenever it was paid."""
    if case.indemnity_paid or any(case.paid_before.values()):
        return True
    # For a transfer an award is enough, and a decision that is no refusal is one.
    is_awarded = case.reason == "transfer" and not case.refused
    days = (case.indemnity_paid_on, case.decision_received_on if is_awarded else None)
    if (day := max(filter(None, days), default=date.min)) < year.first:
        return False
    if case.loss_on and case.loss_on <= day:
        label = "The indemnity of {day} belongs to the year of its loss, {loss_on}"
        work.show("terms.19", label, day=day)
        return case.loss_on >= year.first
    text = (
        "The indemnity of {day} is taken to be for a loss of this year. "
        "If that loss arose earlier, give its day"
    )
    work.note("terms.19", text, day=day)
    return True


def refund_on_transfer(case: RefundCase, year: Year, work: Work) -> date | None:
    """The first day refunded: that of the transfer or, if later, of PZU's hearing of it."""
    if has_indemnified_loss(case, year, work):
        work.show("terms.19", "No refund: PZU awarded an indemnity for a loss of this year")
        return None
    if not case.notified_on:
        work.show("terms.19", "No refund: PZU has not been notified of the transfer")
        return None
    work.show("terms.19", "PZU was notified of the transfer on {notified_on}")
    if case.notified_on < year.first:
        work.note("terms.19", "The notice came before this year began, and is taken as good")
    return max(case.ended_on, case.notified_on)


def refund_on_termination(case: RefundCase, year: Year, work: Work) -> date | None:
    """The first day refunded: the first without cover, if no loss of this year was paid for."""
    if case.ended_on <= notice_ends(year.first, work).on:
        text = "A period of notice ends this early only after a claim of the year before"
        work.note("terms.20.1", text, uses=work.printed.termination_notice)
    if case.notified_on:
        work.note("terms.20.2", "The day of notification counts only for a transfer")
    if has_indemnified_loss(case, year, work):
        work.show("terms.20.2", "No refund: an indemnity was paid for a loss of this year")
        return None
    return case.ended_on
