"""Whether an event and an item are covered: § 2 to § 6, and § 21, of the terms."""

from collections.abc import Iterator
from datetime import date

from tariffbook.core.working import Working, clause
from tariffbook.tariffs.pzu_glass.claim_inputs import CAUSES, ClaimCase
from tariffbook.tariffs.pzu_glass.cover_period import Cover
from tariffbook.tariffs.pzu_glass.cover_years import first_day_on_new_terms
from tariffbook.tariffs.pzu_glass.item_inputs import KINDS, STATES, Item
from tariffbook.tariffs.pzu_glass.vocabulary import Amounts, Ground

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
    "surface_damage": clause("terms.6.4"),
    "war": clause("terms.6.5"),
}


def period_exclusions(case: ClaimCase, work: Working) -> Iterator[Ground]:
    """The loss must fall after cover starts, and before it ends or the contract is dissolved."""
    day = case.loss_on
    happened_by = day or case.known_by
    cover = Cover(case, work)
    cover.run_to(day)
    cover.check_terms(happened_by or case.concluded_on)
    if cover.years:
        cover.show_year()
    if ground := cover.exclusion(day, happened_by):
        yield ground
    elif day and cover.years:
        if len(cover.years) > 1:
            advise_on_renewed_year(day, cover, work)
        work.show("terms.15.1", "Cover had started by the loss on {}", day)
        work.show("terms.21", "Cover had not ended by then")


def advise_on_renewed_year(day: date, cover: Cover, work: Working) -> None:
    """A renewed year has its own sums, but its days of grace keep the earlier terms."""
    terms = "new"
    if paid_on := cover.contract.renewal_paid_on:
        terms = "earlier" if day < first_day_on_new_terms(cover.year, paid_on) else "new"
        work.show("terms.18.3", "The loss on {} is covered on the {} terms", day, terms)
    text = "Give the sums of the {} terms, and as paid before only indemnities for the new year"
    work.note("terms.18.3" if paid_on else "terms.18.2", text, terms)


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
    elif case.payment_is_fair and case.mitigation != "grossly_neglected":
        work.note(
            "terms.6.7", "Payment is found to be fair, but the case shows no gross negligence"
        )


def item_exclusions(name: str, item: Item, sums: Amounts, work: Working) -> Iterator[Ground]:
    """An item counts if it is insurable, is really broken, and its category has a sum."""
    if item.kind in EXCLUDED_KINDS:
        yield EXCLUDED_KINDS[item.kind], f"it is {KINDS[item.kind]}"
    elif item.kind:
        work.show("terms.2.2", "{}: of an insurable kind ({})", name, KINDS[item.kind])
        if item.category in ("neon", "stone") and item.kind != item.category:
            text = "{}: its kind, {}, does not fit its category, whose sum is used as given"
            work.note("terms.7.2", text, name, KINDS[item.kind])
    if item.state in EXCLUDED_STATES:
        yield EXCLUDED_STATES[item.state], f"it was {STATES[item.state]}"
    elif item.state:
        work.show("terms.2.1", "{}: held by the policyholder and permanently fitted", name)
    if item.surface_only:
        yield clause("terms.6.4"), "it is only scratched, stained, discoloured or chipped"
    if not sums.get(item.category):
        yield clause("terms.7.2"), "its category has no sum insured"
