"""Whether an event and an item are covered: § 2 to § 6 of the terms."""

from collections.abc import Iterator

from tariffbook.core.working import Working, clause
from tariffbook.tariffs.pzu_glass.claim_inputs import CAUSES, ClaimCase
from tariffbook.tariffs.pzu_glass.items import KINDS, STATES, Item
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


def event_exclusions(case: ClaimCase, work: Working) -> Iterator[Ground]:
    """The place, the cause and the policyholder's own fault can each defeat the whole claim."""
    if case.elsewhere:
        yield clause("terms.4"), "the items were away from the place named in the contract"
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
