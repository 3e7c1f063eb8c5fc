"""Who must do what by when, in date order."""

from tariffbook.tariffs.pzu_glass.claim_deadlines import claim_dates
from tariffbook.tariffs.pzu_glass.contract_deadlines import contract_dates
from tariffbook.tariffs.pzu_glass.deadline_inputs import DeadlinesCase
from tariffbook.tariffs.pzu_glass.parameters import Work


def timeline(case: DeadlinesCase, work: Work) -> None:
    """The rows say who must do what, and the steps how each day is counted."""
    entries = [*contract_dates(case, work), *claim_dates(case.this_claim, work)]
    if case.this_claim != case:
        text = "A payment or decision from before this loss or year is taken as an earlier claim's"
        work.note("terms.20.1", text)
    entries.sort(key=lambda entry: entry.day.on)
    for (clause_id, day), what in {(e.clause, e.day): e.what for e in entries}.items():
        work.show(clause_id, "{on} is {basis}", **day._asdict(), uses=what)
    for clause_id, day, _, what, done_on in (entry for entry in entries if entry.is_late):
        text = "{what}: due by {on}, but done on {done_on}"
        work.note(clause_id, text, what=what, done_on=done_on, **day._asdict())
    if not entries:
        work.note("days", "No time limit runs from the dates given")
    work.report(
        timeline=[
            {"when": day.on, "who": who, "what": str(what), "clause": clause_id}
            for clause_id, day, who, what, _ in entries
        ]
    )
