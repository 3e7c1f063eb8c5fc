"""The dates of a claim, from the loss to the court: § 11, § 14, § 22 and § 23."""

from collections.abc import Iterator
from datetime import date

from tariffbook.authoring import clause
from tariffbook.tariffs.pzu_glass.days import HOLDER, PZU, Day, Entry, day_after, in_days
from tariffbook.tariffs.pzu_glass.indemnity.duties import adjustment_due, notices
from tariffbook.tariffs.pzu_glass.parameters import Work
from tariffbook.tariffs.pzu_glass.time_limits.facts import DeadlinesCase


def claim_dates(case: DeadlinesCase, work: Work) -> Iterator[Entry]:
    """Every date of the claim that follows from those given."""
    yield from after_loss(case, work)
    if case.reported_on:
        yield from payout(case, case.reported_on, work)
    elif case.documents_filed_on or case.clarified_on:
        work.note("terms.11", "The day to pay cannot be set without the day of the notice of loss")
    yield from appeal(case, work)
    yield from arbitration(case, work) if case.under_arbitration else court(case, work)


def after_loss(case: DeadlinesCase, work: Work) -> Iterator[Entry]:
    """The notice, the list of items, and the time for which the scene must be left alone."""
    if case.known_by:
        # A limit counted from an implied day is only the latest possible: worth a row if missed.
        is_dated = case.learned_on or case.loss_on
        yield from (due for due in notices(case, case.known_by, work) if is_dated or due.is_late)
    if case.reported_on:
        what = "Begin adjusting, or the scene may be changed"
        yield Entry(clause("terms.14.1.3"), adjustment_due(case.reported_on, work), PZU, what)


def payout(case: DeadlinesCase, reported_on: date, work: Work) -> Iterator[Entry]:
    """The usual time to pay, unless the documents come late or the facts stay unclear."""
    printed, filed_on, clarified_on = work.printed, case.documents_filed_on, case.clarified_on
    documents = in_days(printed.time_for_documents, "the notice of loss", reported_on, work)
    what = "File the account of the loss and its proofs"
    yield Entry(clause("terms.11.1"), documents, HOLDER, what, filed_on)
    usual = in_days(printed.time_to_pay, "the notice of loss", reported_on, work)
    clause_id, due = clause("terms.11"), usual
    if not filed_on:
        text = "The day to pay assumes documents filed by {on}"
        work.note("terms.11.1", text, **documents._asdict())
    elif filed_on > documents.on:
        clause_id = clause("terms.11.1")
        due = in_days(printed.time_after_documents, "the late documents", filed_on, work)
    if clarified_on and clarified_on > usual.on:
        yield Entry(clause("terms.11.2"), due, PZU, "Pay the undisputed part")
        clear = in_days(printed.time_after_clarifying, "clearing up the facts", clarified_on, work)
        rest = max(due, clear, key=lambda day: day.on)
        yield Entry(clause("terms.11.2"), rest, PZU, "Pay the rest", case.indemnity_paid_on)
    else:
        if clarified_on:
            work.show("terms.11.2", "No delay: facts cleared up within {basis}", basis=usual.basis)
        yield Entry(clause_id, due, PZU, "Pay the indemnity", case.indemnity_paid_on)


def appeal(case: DeadlinesCase, work: Work) -> Iterator[Entry]:
    """The time to ask for a review runs only for a claimant who was told of it."""
    if case.not_told_of_appeal:
        work.note("terms.22.2", "The time to appeal does not run, as the claimant was not told")
    elif decided_on := case.decision_received_on:
        due = in_days(work.printed.time_to_appeal, "receiving the decision", decided_on, work)
        what = "Appeal in writing to PZU's superior unit"
        yield Entry(clause("terms.22.1"), due, HOLDER, what, case.appealed_on)
    if case.appealed_on:
        due = answer_due(case.appealed_on, work)
        yield Entry(clause("terms.22.3"), due, PZU, "Answer the appeal", case.appeal_answered_on)


def answer_due(appealed_on: date, work: Work) -> Day:
    """The last day for the superior unit to give its result."""
    return in_days(work.printed.time_to_answer, "receiving the appeal", appealed_on, work)


def arbitration(case: DeadlinesCase, work: Work) -> Iterator[Entry]:
    """Arbitration opens with the answer to the appeal, or once that answer is overdue."""
    days = []
    if case.appeal_answered_on:
        days.append(Day(case.appeal_answered_on, "the day the appeal was answered"))
    if case.appealed_on:
        days.append(day_after(answer_due(case.appealed_on, work), work))
    if days:
        first = min(days, key=lambda day: day.on)
        yield Entry(clause("terms.23.1"), first, HOLDER, "First day to go to arbitration")
    else:
        work.note("terms.23.1", "Arbitration is open only after an appeal")


def court(case: DeadlinesCase, work: Work) -> Iterator[Entry]:
    """Anyone else may sue without appealing, after a wait."""
    if claimed_on := case.claimed_on or case.reported_on:
        wait = in_days(work.printed.wait_for_court, "lodging the claim", claimed_on, work)
        yield Entry(clause("terms.23.2"), day_after(wait, work), HOLDER, "First day to go to court")
