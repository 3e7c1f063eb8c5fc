"""When a contract is concluded, and when its cover starts: § 15 to § 17."""

from datetime import date

from tariffbook.authoring import clause, days_after
from tariffbook.tariffs.pzu_glass.contract.facts import Contract
from tariffbook.tariffs.pzu_glass.days import PZU, Day, Entry, day_after, in_days
from tariffbook.tariffs.pzu_glass.parameters import Work


def conclusion(contract: Contract, work: Work) -> date | None:
    """Silence on worse terms concludes a contract. With no application, its papers date it."""
    if contract.concluded_on:
        return contract.concluded_on
    if contract.warned_on:
        return day_after(objection_due(contract.warned_on, work), work).on
    return contract.lodged_on or contract.first_paper_on


def objection_due(delivered_on: date, work: Work) -> Day:
    """The last day to object to a policy's worse terms."""
    return in_days(work.printed.time_to_object, "the policy's delivery", delivered_on, work)


def start_of_cover(contract: Contract, work: Work) -> Entry | None:
    """The start given, or else the one that § 15 sets. Neither can precede a private payment."""
    applied = start_on_application(contract, work)
    given, paid_on = contract.start, contract.premium_paid_on
    day = Day(given, "the start given") if given else applied
    if day is None:
        return None
    on_time = Entry(clause("terms.15.1"), day, PZU, "Cover starts")
    start = wait_for_payment(contract, day.on, work) or on_time
    if given and start.day.on != given:
        text = (
            "The start given, {given}, is not used: a first year's cover waits for the payment of "
            "{paid_on}. For a renewed year, give the start of the year before and the day the "
            "renewal was paid"
        )
        work.note("terms.15.2", text, given=given, paid_on=paid_on)
    elif given and applied:
        due = wait_for_payment(contract, applied.on, work) or start._replace(day=applied)
        if due.day.on == given:
            return due
        text = "The start given, {given}, is used, but the terms would start cover on {on}, {basis}"
        work.note(due.clause, text, given=given, **due.day._asdict())
    return start


def start_on_application(contract: Contract, work: Work) -> Day | None:
    """The day after the application is lodged, or a later one that it names."""
    if not (lodged_on := contract.lodged_on):
        return None
    if contract.applied_by == "registered_letter":
        work.show("terms.16.5.1", "The application counts from its posting on {day}", day=lodged_on)
    elif contract.applied_by == "ordinary_letter":
        work.show("terms.16.5.2", "The application counts from its arrival on {day}", day=lodged_on)
    start = Day(days_after(lodged_on, 1), f"the day after the application of {lodged_on}")
    if contract.requested_start and contract.requested_start > start.on:
        start = Day(contract.requested_start, "the later day that the application names")
    paid_on = contract.premium_paid_on
    if contract.is_socialised:
        if paid_on:
            work.show("terms.15.2", "A socialised unit's cover does not wait for its payment")
    elif not paid_on:
        text = "Cover starts on {day} only if paid for before then"
        unless = ", unless the sector, which is not given, is socialised"
        work.note("terms.15.2", text if contract.knows_sector else text + unless, day=start.on)
    elif is_paid_before(start.on, paid_on):
        work.show("terms.15.2", "Paid on {day}, before cover is to start", day=paid_on)
    return start


def is_paid_before(day: date, paid_on: date) -> bool:
    """A payment takes effect on the next day."""
    return paid_on < day


def wait_for_payment(contract: Contract, day: date | None, work: Work) -> Entry | None:
    """The later start of private cover that had not been paid for before `day`."""
    paid_on = contract.premium_paid_on
    if contract.is_socialised or not paid_on or not day or is_paid_before(day, paid_on):
        return None
    if not contract.knows_sector:
        text = "No sector is given: cover is taken to wait for payment, as only private cover does"
        work.note("terms.15.2", text)
    start = Day(days_after(paid_on, 1), f"the day after the payment of {paid_on}")
    return Entry(clause("terms.15.2"), start, PZU, "Cover starts")
