"""Whether an event and an item are covered: § 2 to § 6, and § 21, of the terms."""

from collections.abc import Iterator
from datetime import date

from tariffbook.core.dates import days_after, last_day_of_cover
from tariffbook.core.working import Working, clause
from tariffbook.tariffs.pzu_glass.claim_inputs import CAUSES, ClaimCase
from tariffbook.tariffs.pzu_glass.cover_period import check_validity, year_of_cover
from tariffbook.tariffs.pzu_glass.item_inputs import KINDS, STATES, Item
from tariffbook.tariffs.pzu_glass.renewal import first_day_on_new_terms
from tariffbook.tariffs.pzu_glass.vocabulary import Amounts

Ground = tuple[str, str]
"""A clause that denies cover, and the reason in words."""

EXCLUDED_KINDS = {
    "floor": clause("terms.3.1"),
    "equipment": clause("terms.3.2"),
    "vehicle": clause("terms.3.5"),
}
EXCLUDED_STATES = {
    "loose": clause("terms.2.1"),
    "not_held": clause("terms.2.1"),
    "already_damaged": clause("terms.3.3"),
    "not_yet_installed": clause("terms.3.4"),
}
EXCLUDED_CAUSES = {
    "other": clause("terms.5.1"),
    "works": clause("terms.6.2"),
    "carriage": clause("terms.6.2"),
    "neon_fault": clause("terms.6.3"),
    "war": clause("terms.6.5"),
}


def period_exclusions(case: ClaimCase, work: Working) -> Iterator[Ground]:
    """The loss must fall after cover starts, and before it ends or the contract is dissolved."""
    day = case.loss_on
    happened_by = day or case.learned_on or case.reported_on or case.list_filed_on
    last = year_of_cover(case.start, work) if case.start else None
    if happened_by and not case.start:
        check_validity(happened_by, work)
    if happened_by and case.start and happened_by < case.start:
        yield clause("terms.15.1"), f"the loss had happened by {happened_by}, before cover started"
    elif not day:
        if case.start or case.ended_on:
            work.note("terms.21", "No day of the loss is given: it is taken to fall within cover")
    elif case.ended_on and day >= case.ended_on:
        yield clause("terms.21"), f"the contract was dissolved from {case.ended_on}"
    elif last and day > last and not is_in_renewed_year(day, last, case, work):
        yield clause("terms.21"), f"the loss on {day} came after cover ended"
    elif last:
        work.show("terms.15.1", "Cover had started by the loss on {}", day)
        work.show("terms.21", "Cover had not ended by then")


def is_in_renewed_year(day: date, last: date, case: ClaimCase, work: Working) -> bool:
    """A private renewal paid in time covers the next year, its days of grace included."""
    paid_on = case.renewal_paid_on
    new_terms_from = first_day_on_new_terms(last, paid_on, work) if paid_on else None
    if not new_terms_from or day > last_day_of_cover(days_after(last, 1)):
        work.note("terms.21", "If a renewal ran on {}, give the start of that year of cover", day)
        return False
    terms = "earlier" if day < new_terms_from else "new"
    work.show("terms.18.3", "The loss on {} is covered on the {} terms", day, terms)
    text = "Give the sums of the {} terms, and as paid before only indemnities for the new year"
    work.note("terms.18.3", text, terms)
    return True


def event_exclusions(case: ClaimCase, work: Working) -> Iterator[Ground]:
    """The place, the cause and the policyholder's own fault can each defeat the whole claim."""
    if case.elsewhere:
        yield clause("terms.4"), "the items were away from the place named in the contract"
    else:
        work.show("terms.4", "The items are taken to be at the place named in the contract")
    if case.cause in EXCLUDED_CAUSES:
        yield EXCLUDED_CAUSES[case.cause], f"the loss came from {CAUSES[case.cause]}"
    else:
        work.show("terms.5.1", "Breakage is the insured peril")
    if case.fault == "intent":
        yield clause("terms.6.6"), "the policyholder's side caused the loss on purpose"
    elif case.fault and case.payment_is_fair:
        work.show("terms.6.7", "Gross negligence is excused, as payment is found to be fair")
    elif case.fault:
        yield clause("terms.6.7"), "the policyholder's side was grossly negligent"


def item_exclusions(name: str, item: Item, sums: Amounts, work: Working) -> Iterator[Ground]:
    """An item counts if it is insurable, is really broken, and its category has a sum."""
    if item.kind in EXCLUDED_KINDS:
        yield EXCLUDED_KINDS[item.kind], f"it is {KINDS[item.kind]}"
    elif item.kind:
        work.show("terms.2.2", "{}: of an insurable kind ({})", name, KINDS[item.kind])
    if item.state in EXCLUDED_STATES:
        yield EXCLUDED_STATES[item.state], f"it was {STATES[item.state]}"
    elif item.state:
        work.show("terms.2.1", "{}: held by the policyholder and permanently fitted", name)
    if item.surface_only:
        yield clause("terms.6.4"), "it is only scratched, stained, discoloured or chipped"
    if not sums.get(item.category):
        yield clause("terms.7.2"), "its category has no sum insured"
