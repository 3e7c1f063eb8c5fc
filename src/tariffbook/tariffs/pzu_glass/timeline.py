"""Who must do what by when, in date order."""

from tariffbook.core.working import Working
from tariffbook.tariffs.pzu_glass.claim_deadlines import claim_dates
from tariffbook.tariffs.pzu_glass.contract_deadlines import contract_dates
from tariffbook.tariffs.pzu_glass.cover_period import check_validity
from tariffbook.tariffs.pzu_glass.deadline_inputs import DeadlinesCase, dates_given


def timeline(case: DeadlinesCase, work: Working) -> None:
    """Each entry is a row, and a step that shows how its day is counted. Lateness earns a note."""
    check_validity(min(dates_given(case)), work)
    entries = [*contract_dates(case, work), *claim_dates(case, work)]
    rows = []
    for clause_id, day, who, what, done_on in sorted(entries, key=lambda entry: entry.day.on):
        work.show(clause_id, "{}: {} ({})", day.on, what, day.basis)
        rows.append({"when": day.on, "who": who, "what": what, "clause": clause_id})
        if done_on and done_on > day.on:
            work.note(clause_id, "{}: due by {}, but done on {}", what, day.on, done_on)
    if not rows:
        work.note("days", "No time limit runs from the dates given")
    work.report(timeline=rows)
