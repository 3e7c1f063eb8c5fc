"""When a contract ends early: § 20 ust. 1 and § 21 of the terms."""

from datetime import date

from tariffbook.core.dates import days_after
from tariffbook.core.working import Working, clause
from tariffbook.tariffs.pzu_glass.contract_inputs import Contract
from tariffbook.tariffs.pzu_glass.time_limits import PZU, Day, Entry, in_months

MONTHS_TO_TERMINATE = 1
MONTHS_OF_TERMINATION_NOTICE = 1


def termination_due(event: str, on: date, work: Working) -> Day:
    """The last day to give notice after a payment or a refusal."""
    return in_months(MONTHS_TO_TERMINATE, event, on)


def dissolution(contract: Contract, work: Working) -> Entry | None:
    """The last day of a contract that ends early, by a notice given in time or otherwise."""
    ends = []
    if contract.ended_on:
        day = Day(
            days_after(contract.ended_on, -1),
            f"the day before the dissolution on {contract.ended_on}",
        )
        ends.append(Entry(clause("terms.21"), day, PZU, "Last day of the dissolved contract"))
    if notice_on := contract.termination_notice_on:
        if may_terminate(notice_on, contract, work):
            day = in_months(MONTHS_OF_TERMINATION_NOTICE, "the notice", notice_on)
            ends.append(Entry(clause("terms.20.1"), day, PZU, "Last day of the period of notice"))
        else:
            work.note("terms.20.1", "The notice of {} is out of time and ends nothing", notice_on)
    return min(ends, key=lambda entry: entry.day.on, default=None)


def may_terminate(notice_on: date, contract: Contract, work: Working) -> bool:
    """A notice must follow a payment or a refusal in time. With neither dated, it is taken to."""
    openings = contract.termination_openings.items()
    if not openings:
        text = "The notice holds only within {} month of a payment or a refusal; neither is given"
        work.note("terms.20.1", text, MONTHS_TO_TERMINATE)
        return True
    return any(day <= notice_on <= termination_due(name, day, work).on for name, day in openings)
