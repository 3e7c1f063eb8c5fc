"""When a contract ends early: § 20 ust. 1 and § 21."""

from datetime import date

from tariffbook.authoring import clause, days_after
from tariffbook.tariffs.pzu_glass.contract.facts import Contract
from tariffbook.tariffs.pzu_glass.days import PZU, Day, Entry, in_months
from tariffbook.tariffs.pzu_glass.parameters import Work


def termination_due(event: str, on: date, work: Work) -> Day:
    """The last day to give notice after a payment or a refusal."""
    return in_months(work.printed.time_to_terminate, event, on, work)


def notice_ends(notice_on: date, work: Work) -> Day:
    """The last covered day after a notice of termination."""
    return in_months(work.printed.termination_notice, "the notice", notice_on, work)


def dissolution(ended_on: date | None, by_notice: Entry | None) -> Entry | None:
    """The last day of a contract that ends early, by a notice or otherwise."""
    if not ended_on or (by_notice and by_notice.day.on < days_after(ended_on, -1)):
        return by_notice
    day = Day(days_after(ended_on, -1), f"the day before the dissolution on {ended_on}")
    return Entry(clause("terms.21"), day, PZU, "Last day of the dissolved contract")


def termination(contract: Contract, work: Work) -> Entry | None:
    """The last day after a notice, which must follow any dated payment or refusal in time."""
    if not (notice_on := contract.termination_notice_on):
        return None
    if not (openings := contract.termination_openings.items()):
        text = (
            "The notice holds only within {time_to_terminate} of a payment or a refusal; "
            "neither is given"
        )
        work.note("terms.20.1", text)
    elif not any(day <= notice_on <= termination_due(name, day, work).on for name, day in openings):
        text = "The notice of {day} is out of time and ends nothing"
        work.note("terms.20.1", text, day=notice_on, uses=work.printed.time_to_terminate)
        return None
    day = notice_ends(notice_on, work)
    return Entry(clause("terms.20.1"), day, PZU, "Last day of the period of notice")
