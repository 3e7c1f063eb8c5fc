"""Who must do what by when, in date order."""

from tariffbook.core.working import Working
from tariffbook.tariffs.pzu_glass.claim_deadlines import claim_dates
from tariffbook.tariffs.pzu_glass.contract_deadlines import contract_dates
from tariffbook.tariffs.pzu_glass.deadline_inputs import DeadlinesCase


def timeline(case: DeadlinesCase, work: Working) -> None:
    """The rows say who must do what, and the steps how each day is counted."""
    entries = [*contract_dates(case, work), *claim_dates(case, work)]
    entries.sort(key=lambda entry: entry.day.on)
    for clause_id, day in dict.fromkeys((entry.clause, entry.day) for entry in entries):
        work.show(clause_id, "{} is {}", *day)
    for clause_id, day, _, what, done_on in (entry for entry in entries if entry.is_late):
        work.note(clause_id, "{}: due by {}, but done on {}", what, day.on, done_on)
    if not entries:
        work.note("days", "No time limit runs from the dates given")
    work.report(
        timeline=[
            {"when": day.on, "who": who, "what": what, "clause": clause_id}
            for clause_id, day, who, what, _ in entries
        ]
    )
