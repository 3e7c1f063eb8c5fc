"""Whether an event and an item are covered: § 2 to § 6."""

from collections.abc import Iterator
from datetime import date
from typing import cast

from tariffbook.authoring import clause
from tariffbook.tariffs.pzu_glass.contract.cover import Cover, outside_cover
from tariffbook.tariffs.pzu_glass.parameters import Work
from tariffbook.tariffs.pzu_glass.scope.items import KINDS, STATES, Item
from tariffbook.tariffs.pzu_glass.scope.loss import CAUSES, ClaimCase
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


def period_exclusions(case: ClaimCase, cover: Cover, work: Work) -> Iterator[Ground]:
    """The loss must fall after cover starts, and before it ends or the contract is dissolved."""
    cover.check_terms(case.loss_on or case.known_by or case.concluded_on, case.loss_on)
    if cover.years:
        cover.show_year()
    if ground := outside_cover(cover, case.loss_on, case.known_by, work):
        yield ground
    elif len(cover.years) > 1:
        # A renewed year has its own sums, but its days of grace keep the earlier terms.
        terms = "earlier" if cover.keeps_earlier_terms(cast(date, case.loss_on)) else "new"
        if case.renewal_paid_on:
            label = "The loss on {loss_on} is covered on the {terms} terms"
            work.show("terms.18.3", label, terms=terms)
        text = (
            "Give the sums of the {kind} terms, "
            "and as paid before only indemnities for the new year"
        )
        work.note("terms.18.3" if case.renewal_paid_on else "terms.18.2", text, kind=terms)


def event_exclusions(case: ClaimCase, work: Work) -> Iterator[Ground]:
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


def item_exclusions(name: str, item: Item, sums: Amounts, work: Work) -> Iterator[Ground]:
    """An item counts if it is insurable, is really broken, and its category has a sum."""
    if item.kind in EXCLUDED_KINDS:
        yield EXCLUDED_KINDS[item.kind], f"it is {KINDS[item.kind]}"
    elif item.kind:
        said = {"item": name, "kind": KINDS[item.kind]}
        work.show("terms.2.2", "{item}: of an insurable kind ({kind})", **said)
        if item.category in ("neon", "stone") and item.kind != item.category:
            text = "{item}: its kind, {kind}, does not fit its category, whose sum is used as given"
            work.note("terms.7.2", text, **said)
    if item.state in EXCLUDED_STATES:
        yield EXCLUDED_STATES[item.state], f"it was {STATES[item.state]}"
    elif item.state:
        work.show("terms.2.1", "{item}: held by the policyholder and permanently fitted", item=name)
    if item.surface_only:
        yield clause("terms.6.4"), "it is only scratched, stained, discoloured or chipped"
    if not sums.get(item.category):
        yield clause("terms.7.2"), "its category has no sum insured"
