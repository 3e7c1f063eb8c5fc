"""Who must do what by when, with the dates of the contract: § 13 and § 16 to § 21."""

from collections.abc import Iterator
from datetime import date

from tariffbook.authoring import clause, days_after
from tariffbook.tariffs.pzu_glass.contract.cover import Cover, cover_on, outside_cover
from tariffbook.tariffs.pzu_glass.contract.end import termination_due
from tariffbook.tariffs.pzu_glass.contract.renewal import declaration_due
from tariffbook.tariffs.pzu_glass.contract.start import objection_due
from tariffbook.tariffs.pzu_glass.contract.years import (
    Year,
    grace_ends,
    is_notice_in_time,
    notice_due,
)
from tariffbook.tariffs.pzu_glass.days import (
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
from tariffbook.tariffs.pzu_glass.notice import is_in_force
from tariffbook.tariffs.pzu_glass.parameters import Work
from tariffbook.tariffs.pzu_glass.time_limits.claim_dates import claim_dates
from tariffbook.tariffs.pzu_glass.time_limits.facts import DeadlinesCase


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


def cover_in_question(case: DeadlinesCase, work: Work) -> Cover:
    """The contract up to the year of the loss or, with no loss, to its end."""
    cover = cover_on(case, case.loss_on, work)
    if not case.known_by:
        cover.run_on()
    return cover


def contract_dates(case: DeadlinesCase, work: Work) -> Iterator[Entry]:
    """Every date of the first year, the last, and those of the loss and the notice."""
    cover = cover_in_question(case, work)
    cover.check_terms(case.first_day, case.loss_on)
    if is_in_force(cover.concluded_on or date.max, work):
        yield from (*application(case, work), *objection(case, work), *payment(case, work))
    else:
        work.note("notice.2", "The time under the earlier terms is left out")
    yield from termination_windows(case, work)
    cover.run_on()
    years = [year for year in cover.years if is_in_force(cover.governing_day(year), work)]
    events = case.dates_of("loss_on", "notice_posted_on").values()
    for year in years:
        if year in (years[0], years[-1]) or any(map(year.includes, events)):
            yield from year_of_cover(case, cover, year, work)
    if cover.end:
        yield cover.end
        if cover.years and cover.year.last < cover.end.day.on:
            text = (
                "On the facts given, cover ends with its year on {last}, and does not last to {day}"
            )
            work.note("terms.21", text, last=cover.year.last, day=cover.end.day.on)
    if case.known_by:
        place_loss(case, cover, work)


def place_loss(case: DeadlinesCase, cover: Cover, work: Work) -> None:
    """Warn of a loss that a claim would find outside cover."""
    if ground := outside_cover(cover, case.loss_on, case.known_by, work):
        clause_id, reason = ground
        if case.loss_on and cover.years and not cover.never_starts:
            text = "The loss on {loss_on} falls outside this cover, from {first} to {last}"
            work.note(clause_id, text, first=cover.years[0].first, last=cover.last_day)
        else:
            work.note(clause_id, "The loss falls outside cover: {reason}", reason=reason)


def application(case: DeadlinesCase, work: Work) -> Iterator[Entry]:
    """A faulty application must be completed; a complete one earns a policy."""
    by_hand = case.applied_on if case.applied_by == "hand" else None
    complete_on = case.completed_on or case.application_received_on or by_hand
    if case.completion_asked_on:
        complete_on = case.completed_on
        due = in_days(work.printed.time_to_complete, "PZU's letter", case.completion_asked_on, work)
        what = "Complete or redo the application"
        yield Entry(clause("terms.16.3"), due, HOLDER, what, complete_on)
    if complete_on:
        event = "receiving the full application"
        due = in_months(work.printed.time_to_send_policy, event, complete_on, work)
        yield Entry(clause("terms.17.1"), due, PZU, "Send the policy")
    elif case.applied_on:
        work.note("terms.17.1", "The time to send the policy runs once PZU has a full application")


def objection(case: DeadlinesCase, work: Work) -> Iterator[Entry]:
    """Worse terms in the policy bind only after a written warning and no objection."""
    if case.policy_departs == "without_warning":
        work.note("terms.17.2", "PZU gave no warning, so the policy's worse terms are void")
    elif case.warned_on:
        due = objection_due(case.warned_on, work)
        yield Entry(clause("terms.17.2"), due, HOLDER, "Object to the policy's worse terms")
        what = "The contract is concluded, if there was no objection"
        yield Entry(clause("terms.17.2"), day_after(due, work), BOTH, what)


def payment(case: DeadlinesCase, work: Work) -> Iterator[Entry]:
    """A socialised unit has time to pay. Anyone else pays the whole year at once."""
    if case.is_socialised:
        if delivered := case.dates_of("policy_delivered_on", "premium_billed_on").values():
            event = "the delivery of policy or bill"
            due = in_days(work.printed.time_for_premium, event, max(delivered), work)
            what = "Pay the premium"
            yield Entry(clause("terms.13.2.a"), due, HOLDER, what, case.premium_paid_on)
    elif case.lodged_on:
        due = Day(case.lodged_on, "the day of the application")
        what = "Pay the whole year's premium"
        yield Entry(clause("terms.13.2.b"), due, HOLDER, what, case.premium_paid_on)


def year_of_cover(case: DeadlinesCase, cover: Cover, year: Year, work: Work) -> Iterator[Entry]:
    """A year's start and end, and what each sector must do to renew it or not."""
    is_first = year == cover.years[0]
    if cover.never_starts:
        text = "The contract was dissolved before cover was to start on {day}"
        work.note("terms.21", text, day=year.first)
        return
    if is_first:
        assert cover.start
        yield cover.start
    else:
        clause_id = clause("terms.18.2") if case.is_socialised else clause("terms.18.3")
        start = Day(year.first, "the day after the year before")
        yield Entry(clause_id, start, PZU, "A renewed year starts")
    if cover.is_dissolved_before(days_after(year.last, 1)):
        return
    basis = work.words("the end of {length} from {day}", length=work.printed.period, day=year.first)
    end = Day(year.last, basis)
    yield Entry(clause("terms.18.1"), end, PZU, "Last day of the year of cover")
    if not case.is_socialised:
        yield Entry(clause("terms.18.3"), end, HOLDER, "Pay the next year's premium")
        what = "Last day of grace to pay, or the contract lapses"
        paid_on = case.renewal_paid_on if is_first else None
        yield Entry(clause("terms.18.3"), grace_ends(year, work), HOLDER, what, paid_on)
        return
    what = "Give notice by registered letter, or the contract renews"
    posted_on = case.notice_posted_on
    done_on = posted_on if posted_on and year.includes(posted_on) else None
    yield Entry(clause("terms.18.2"), notice_due(year, work), EITHER, what, done_on)
    if not is_notice_in_time(posted_on, year, work):
        duty = work.words("Give the data for the next premium, or pay {penalty_rate} more")
        declared_on = case.declared_on if is_first else None
        due = declaration_due(declared_on, year, work)
        yield Entry(clause("terms.18.2"), due, HOLDER, duty, declared_on)


def termination_windows(case: DeadlinesCase, work: Work) -> Iterator[Entry]:
    """A payment, or a refusal, lets either party terminate for a time."""
    if case.termination_openings:
        for name, day in case.termination_openings.items():
            event = "the payment" if name == "indemnity_paid_on" else "the refusal"
            due = termination_due(event, day, work)
            yield Entry(clause("terms.20.1"), due, EITHER, f"Last day to terminate after {event}")
    elif case.decision_received_on:
        work.show("terms.20.1", "No right to terminate yet: there is no refusal and no payment")
