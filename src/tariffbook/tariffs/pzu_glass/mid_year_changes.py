"""Changes within the year: a rise in value, a reinstated sum, and an early end."""

from datetime import date
from decimal import Decimal

from tariffbook.authoring import (
    ZERO,
    InvalidCase,
    days_after,
    rounded,
)
from tariffbook.tariffs.pzu_glass.cover_end import notice_ends
from tariffbook.tariffs.pzu_glass.cover_period import Cover, cover_on
from tariffbook.tariffs.pzu_glass.cover_years import Year
from tariffbook.tariffs.pzu_glass.parameters import Work
from tariffbook.tariffs.pzu_glass.policy_inputs import IncreaseCase, RefundCase, ReinstateCase
from tariffbook.tariffs.pzu_glass.premium import (
    annual_premium,
    insured_glass,
    rate_lines,
    round_premium,
)
from tariffbook.tariffs.pzu_glass.vocabulary import LINES


def year_of_change(cover: Cover, name: str, day: date) -> Year:
    """The year of cover, under these terms, within which the named date falls."""
    if not cover.year.includes(day):
        first, last = cover.year
        raise InvalidCase(name, f"{day} is outside the year that start leads to, {first} to {last}")
    cover.check_terms()
    return cover.show_year()


def check_running(cover: Cover, name: str, day: date, work: Work) -> None:
    """A dissolved contract cannot be changed. One that is yet to be is priced for its year."""
    last = cover.last_day
    if day > last:
        raise InvalidCase(name, f"{day} is after the last day of the dissolved contract, {last}")
    if last < cover.year.last:
        text = "The contract is dissolved after {day}, but the days are counted to its year's end"
        work.note("terms.21", text, day=last)


def increased_value(case: IncreaseCase, work: Work) -> None:
    """A new policy for a year, less the part of the old premium that it makes unused."""
    old = cover_on(case.old_contract, case.applied_on, work)
    year = year_of_change(old, "applied_on", case.applied_on)
    check_running(old, "applied_on", case.applied_on, work)
    new = Cover(case.new_contract, work)
    assert new.start
    work.show(new.start.clause, "The new policy starts on {on}, {basis}", **new.start.day._asdict())
    premium = annual_premium(case.sector, case.new_sums, work)
    if premium < case.premium:
        text = "The terms provide only for an increase, but the premium would fall to {new:PLZ}"
        raise work.refusal("terms.7.4", text, new=premium)
    days = year.days_from(new.year.first)
    credit = rounded(case.premium * days / year.days)
    label = "Credit for {days} of {year} days of the old premium of {premium}, to the grosz"
    work.add("terms.7.4", -credit, label, days=days, year=year.days)
    work.round("money")
    work.report(new_premium=premium, credit=credit, unused_days=days)
    work.report(new_start=new.year.first, new_end=new.year.last)
    note_unlikely_premium(case.premium, work)
    note_no_rise(case, premium, work)
    note_falls(case, work)
    if new.year.first > days_after(year.last, 1):
        text = "The old year ends on {last}. A renewal until {first} is not priced or credited"
        work.note("terms.7.4", text, last=year.last, first=new.year.first)


def note_no_rise(case: IncreaseCase, premium: Decimal, work: Work) -> None:
    """The clause is for a rise in value, which the old sums, or else the premium, should show."""
    if not case.sums:
        if premium == case.premium:
            text = "The premium does not rise, and the old sums are not given: one is taken to rise"
            work.note("terms.7.4", text)
    elif all(amount <= case.sums.get(line, 0) for line, amount in case.new_sums.items()):
        work.note("terms.7.4", "No sum rises, but a new policy is priced as if one did")


def note_falls(case: IncreaseCase, work: Work) -> None:
    """The new policy replaces the old one whole, so a line that it leaves out is uninsured."""
    for line, old in case.sums.items():
        new = case.new_sums.get(line, ZERO)
        if new < old:
            text = (
                "The sum for {line} falls from {old:PLZ} to {new:PLZ}, and its old premium is "
                "credited too. To keep that cover, give it among the new sums"
            )
            work.note("terms.7.4", text, line=LINES[line], old=old, new=new)


def note_unlikely_premium(premium: Decimal, work: Work) -> None:
    """The tariff gives only whole złoty, from its minimum up."""
    if premium < work.printed.least_premium or premium != int(premium):
        text = (
            "A premium is whole złoty and at least {least_premium}, but {premium} is used as given"
        )
        work.note("tariff.2.2", text)


def reinstated_sum(case: ReinstateCase, work: Work) -> None:
    """The tariff's rate on what is restored, for the rest of the year, with no minimum."""
    first = case.reinstated_on
    cover = cover_on(case, first, work)
    year = year_of_change(cover, "reinstated_on", first)
    if case.terminated or cover.is_under_notice(first):
        raise work.refusal("terms.20.3", "A sum is reinstated only if neither party has terminated")
    check_running(cover, "reinstated_on", first, work)
    insured_glass(case.sums, work)
    work.show("terms.20.3", "What the indemnities took from each sum is insured again")
    if restored := sum(case.reinstated.values()):
        work.show(
            "terms.20.3", "The {sum:PLZ} already reinstated are not charged again", sum=restored
        )
    rate_lines(case.sector, case.to_restore, work)
    days, label = year.days_from(first), "For {days} of {year} days, from {reinstated_on}"
    work.multiply("terms.20.3", Decimal(days) / year.days, label, days=days, year=year.days)
    round_premium(work)
    if first == year.first:
        text = "The sums are reinstated from the year's first day, before any loss of that year"
        work.note("terms.20.3", text)


def refunded_premium(case: RefundCase, work: Work) -> None:
    """The premium for the unused days, unless an indemnity or a missing notice forfeits it."""
    cover = cover_on(case, case.ended_on, work)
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
    paid_on = case.indemnity_paid_on
    if case.indemnity_paid or not paid_on or paid_on < year.first:
        return case.indemnity_paid
    if case.loss_on and case.loss_on <= paid_on:
        label = "The indemnity of {indemnity_paid_on} belongs to the year of its loss, {loss_on}"
        work.show("terms.19", label)
        return case.loss_on >= year.first
    text = (
        "The indemnity of {indemnity_paid_on} is taken to be for a loss of this year. "
        "If that loss arose earlier, give its day"
    )
    work.note("terms.19", text)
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
