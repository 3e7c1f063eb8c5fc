"""The dates of a contract, from application to renewal or dissolution."""

from collections.abc import Iterator
from datetime import date

from tariffbook.core.dates import days_after, last_day_of_cover, months_after
from tariffbook.core.display import worded
from tariffbook.core.working import Working, clause
from tariffbook.tariffs.pzu_glass.cover_period import start_of_cover
from tariffbook.tariffs.pzu_glass.deadline_inputs import DeadlinesCase, termination_openings
from tariffbook.tariffs.pzu_glass.renewal import (
    PENALTY_RATE,
    declaration_due,
    grace_ends,
    notice_due,
)
from tariffbook.tariffs.pzu_glass.time_limits import (
    BOTH,
    EITHER,
    HOLDER,
    PZU,
    Day,
    Entry,
    day_after,
    in_days,
    in_months,
)

DAYS_TO_COMPLETE = 14
MONTHS_TO_SEND_POLICY = 1
DAYS_TO_OBJECT = 14
DAYS_TO_PAY_PREMIUM = 30
MONTHS_TO_TERMINATE = 1
MONTHS_OF_TERMINATION_NOTICE = 1


def contract_dates(case: DeadlinesCase, work: Working) -> list[Entry]:
    """Every date of the contract that follows from those given."""
    lodged_on = lodging_day(case, work)
    entries = [*application(case, work), *objection(case, work), *payment(case, lodged_on)]
    entries += termination_windows(case)
    dissolved = dissolution(case, work)
    if first := first_day(case, lodged_on, work):
        entries.append(first)
        start, last = first.day.on, last_day_of_cover(first.day.on)
        if dissolved and dissolved.day.on <= last:
            last = dissolved.day.on
        else:
            entries += year_end(case, start, last, work)
        if case.loss_on and not start <= case.loss_on <= last:
            text = "The loss on {} falls outside this cover, from {} to {}"
            work.note("terms.21", text, case.loss_on, start, last)
        elif case.loss_on:
            work.show("terms.21", "The loss on {} falls within cover", case.loss_on)
    return [*entries, dissolved] if dissolved else entries


def lodging_day(case: DeadlinesCase, work: Working) -> date | None:
    """A registered letter counts from its postmark, and an ordinary one from its arrival."""
    if case.applied_by == "registered_letter":
        work.show("terms.16.5.1", "The application counts from its posting on {}", case.applied_on)
        return case.applied_on
    if case.applied_by == "ordinary_letter":
        label = "The application counts from its arrival on {}"
        work.show("terms.16.5.2", label, case.application_received_on)
    return case.application_received_on or case.applied_on


def application(case: DeadlinesCase, work: Working) -> Iterator[Entry]:
    """A faulty application must be completed; a complete one earns a policy."""
    by_hand = case.applied_on if case.applied_by == "hand" else None
    complete_on = case.completed_on or case.application_received_on or by_hand
    if case.completion_asked_on:
        complete_on = case.completed_on
        due = in_days(DAYS_TO_COMPLETE, "PZU's letter", case.completion_asked_on)
        what = "Complete or redo the application"
        yield Entry(clause("terms.16.3"), due, HOLDER, what, complete_on)
    if complete_on:
        due = in_months(MONTHS_TO_SEND_POLICY, "receiving the full application", complete_on)
        yield Entry(clause("terms.17.1"), due, PZU, "Send the policy")
    elif case.applied_on:
        work.note("terms.17.1", "The time to send the policy runs once PZU has a full application")


def objection(case: DeadlinesCase, work: Working) -> Iterator[Entry]:
    """Worse terms in the policy bind only after a written warning and no objection."""
    if case.policy_departs == "without_warning":
        work.note("terms.17.2", "PZU gave no warning, so the policy's worse terms are void")
    elif case.policy_departs and case.policy_delivered_on:
        due = in_days(DAYS_TO_OBJECT, "the policy's delivery", case.policy_delivered_on)
        yield Entry(clause("terms.17.2"), due, HOLDER, "Object to the policy's worse terms")
        what = "The contract is concluded, if there was no objection"
        yield Entry(clause("terms.17.2"), day_after(due), BOTH, what)


def payment(case: DeadlinesCase, lodged_on: date | None) -> Iterator[Entry]:
    """A socialised unit has time to pay. Anyone else pays the whole year at once."""
    delivered = [day for day in (case.policy_delivered_on, case.premium_billed_on) if day]
    if case.sector == "socialised" and delivered:
        due = in_days(DAYS_TO_PAY_PREMIUM, "the delivery of policy or bill", max(delivered))
        yield Entry(clause("terms.13.2.a"), due, HOLDER, "Pay the premium", case.premium_paid_on)
    elif case.sector == "private" and lodged_on:
        due = Day(lodged_on, "with the application")
        yield Entry(clause("terms.13.2.b"), due, HOLDER, "Pay the whole year's premium")


def first_day(case: DeadlinesCase, lodged_on: date | None, work: Working) -> Entry | None:
    """The start of cover: the one given, or else the one that § 15 sets."""
    stated = Day(case.start, "as given") if case.start else None
    clause_id, start = clause("terms.15.1"), stated
    if lodged_on:
        clause_id, start = start_of_cover(case, lodged_on, work)
        if stated and stated.on != start.on:
            text = "The start given, {}, is used, but the terms would start cover on {}, {}"
            work.note(clause_id, text, stated.on, *start)
            start = stated
    elif (
        stated
        and case.sector == "private"
        and case.premium_paid_on
        and case.premium_paid_on >= stated.on
    ):
        text = "The start given, {}, is used, but a first year's cover waits for the payment of {}"
        work.note("terms.15.2", text, stated.on, case.premium_paid_on)
    return Entry(clause_id, start, PZU, "Cover starts") if start else None


def year_end(case: DeadlinesCase, start: date, last: date, work: Working) -> Iterator[Entry]:
    """The end of the year, and what each sector must do to renew or not."""
    end = Day(last, f"a year from {start}")
    yield Entry(clause("terms.18.1"), end, PZU, "Last day of the year of cover")
    if case.sector == "socialised":
        what = "Give notice by registered letter, or the contract renews"
        yield Entry(clause("terms.18.2"), notice_due(last), EITHER, what)
        what = worded("Give the data for the next premium, or pay {:%} more", PENALTY_RATE)
        yield Entry(clause("terms.18.2"), declaration_due(last, work), HOLDER, what)
    else:
        yield Entry(clause("terms.18.3"), end, HOLDER, "Pay the next year's premium")
        what = "Last day of grace to pay, or the contract lapses"
        yield Entry(clause("terms.18.3"), grace_ends(last), HOLDER, what)


def termination_windows(case: DeadlinesCase) -> Iterator[Entry]:
    """A payment, or a refusal, lets either party terminate for a time."""
    for name, day in termination_openings(case).items():
        event = "the payment" if name == "indemnity_paid_on" else "the refusal"
        due = in_months(MONTHS_TO_TERMINATE, event, day)
        yield Entry(clause("terms.20.1"), due, EITHER, f"Last day to terminate after {event}")


def dissolution(case: DeadlinesCase, work: Working) -> Entry | None:
    """The last day of a contract that ends early, by a notice given in time or otherwise."""
    ends = []
    if case.ended_on:
        day = Day(days_after(case.ended_on, -1), f"no cover from {case.ended_on}")
        ends.append(Entry(clause("terms.21"), day, PZU, "Last day of the dissolved contract"))
    if notice_on := case.termination_notice_on:
        if is_notice_in_time(notice_on, case, work):
            day = in_months(MONTHS_OF_TERMINATION_NOTICE, "the notice", notice_on)
            ends.append(Entry(clause("terms.20.1"), day, PZU, "Last day of the period of notice"))
        else:
            work.note("terms.20.1", "The notice of {} is out of time and ends nothing", notice_on)
    elif case.decision_received_on and not termination_openings(case):
        work.show("terms.20.1", "No right to terminate yet: there is no refusal and no payment")
    return min(ends, key=lambda entry: entry.day.on, default=None)


def is_notice_in_time(notice_on: date, case: DeadlinesCase, work: Working) -> bool:
    """A notice must follow a payment or a refusal in time. With neither dated, it is taken to."""
    openings = termination_openings(case).values()
    if not openings:
        text = "The notice holds only within {} month of a payment or a refusal; neither is given"
        work.note("terms.20.1", text, MONTHS_TO_TERMINATE)
        return True
    return any(day <= notice_on <= months_after(day, MONTHS_TO_TERMINATE) for day in openings)
