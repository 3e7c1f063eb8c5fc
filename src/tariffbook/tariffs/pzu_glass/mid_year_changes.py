"""Changes within the year: a rise in value, a reinstated sum, and an early end."""

from datetime import date
from decimal import Decimal

from tariffbook.core.dates import days_in, last_day_of_cover
from tariffbook.core.display import worded
from tariffbook.core.errors import Refused
from tariffbook.core.money import rounded
from tariffbook.core.working import Working
from tariffbook.tariffs.pzu_glass.cover_period import days_left, start_of_cover, year_of_cover
from tariffbook.tariffs.pzu_glass.policy_inputs import IncreaseCase, RefundCase, ReinstateCase
from tariffbook.tariffs.pzu_glass.premium import annual_premium, rate_lines, round_premium


def increased_value(case: IncreaseCase, work: Working) -> None:
    """A new policy for a year, less the part of the old premium that it makes unused."""
    last = year_of_cover(case.start, work)
    clause_id, start = start_of_cover(case, case.applied_on, work)
    work.show(clause_id, "The new policy starts on {}, {}", start.on, start.basis)
    premium = annual_premium(case.sector, case.new_sums, work)
    if premium < case.premium:
        message = "The terms provide only for an increase, but the premium would fall to {:PLZ}"
        raise Refused("terms.7.4", worded(message, premium))
    days, year = days_left(start.on, last), days_in(case.start, last)
    credit = rounded(case.premium * days / year)
    label = "Credit for {} of {} days of the old premium of {:PLZ}, to the grosz"
    work.add("terms.7.4", -credit, label, days, year, case.premium)
    work.round("money")
    work.report(new_premium=premium, credit=credit, unused_days=days)
    work.report(new_start=start.on, new_end=last_day_of_cover(start.on))


def reinstated_sum(case: ReinstateCase, work: Working) -> None:
    """The tariff's rate on what is restored, for the rest of the year, with no minimum."""
    last = year_of_cover(case.start, work)
    if case.terminated:
        raise Refused("terms.20.3", "A sum is reinstated only if neither party has terminated")
    work.show("terms.20.3", "What the indemnities took from each sum is insured again")
    rate_lines(case.sector, case.paid_before, work)
    days, year = days_left(case.reinstated_on, last), days_in(case.start, last)
    label = "For {} of {} days, from {}"
    work.multiply("terms.20.3", Decimal(days) / year, label, days, year, case.reinstated_on)
    round_premium(work)


def refunded_premium(case: RefundCase, work: Working) -> None:
    """The premium for the unused days, unless an indemnity or a missing notice forfeits it."""
    last = year_of_cover(case.start, work)
    work.show("terms.21", "The contract is dissolved, with no cover from {}", case.ended_on)
    is_transfer = case.reason == "transfer"
    first = refund_on_transfer(case, work) if is_transfer else refund_on_termination(case, work)
    work.report(unused_days=0)
    if first:
        days, year = days_left(first, last), days_in(case.start, last)
        label = "{} of {} days, from {}, of the premium of {:PLZ}"
        figures = (days, year, first, case.premium)
        share = case.premium * days / year
        work.add("terms.19" if is_transfer else "terms.20.2", share, label, *figures)
        work.report(unused_days=days)
    work.round("money")


def refund_on_transfer(case: RefundCase, work: Working) -> date | None:
    """The first day refunded: that of the transfer or, if later, of PZU's hearing of it."""
    if case.indemnity_paid:
        work.show("terms.19", "No refund: PZU awarded an indemnity for a loss of this year")
        return None
    if not case.notified_on:
        work.show("terms.19", "No refund: PZU has not been notified of the transfer")
        return None
    work.show("terms.19", "PZU was notified of the transfer on {}", case.notified_on)
    return max(case.ended_on, case.notified_on)


def refund_on_termination(case: RefundCase, work: Working) -> date | None:
    """The first day refunded: the first without cover, if no indemnity was paid."""
    if case.notified_on:
        work.note("terms.20.2", "The day of notification counts only for a transfer")
    if case.indemnity_paid:
        work.show("terms.20.2", "No refund: an indemnity was paid")
        return None
    return case.ended_on
