"""The size of a loss: § 9 of the terms."""

from decimal import Decimal

from tariffbook.core.money import ZERO
from tariffbook.core.working import Working
from tariffbook.tariffs.pzu_glass.claim_inputs import ClaimCase
from tariffbook.tariffs.pzu_glass.item_inputs import Item


def item_loss(name: str, item: Item, work: Working) -> Decimal:
    """Replacement or repair, plus the side costs, less salvage, and never under nothing."""
    before = work.total
    if item.repair_cost is None:
        replacement(name, item, work)
    else:
        repair(name, item, item.repair_cost, work)
    note_unlikely_values(name, item, work)
    if ignored := item.shortage_costs + item.special_value:
        label = "{}: {:PLZ} for shortage of materials or special value is left out"
        work.show("terms.9.7", label, name, ignored)
    if item.salvage:
        salvage = min(item.salvage, work.total - before)
        work.add("terms.9.8", -salvage, "{}: usable remains worth {:PLZ}", name, item.salvage)
    return work.total - before


def note_unlikely_values(name: str, item: Item, work: Working) -> None:
    """A worn item, or what remains of it, is seldom worth more than a new one."""
    if item.repair_cost is not None and (item.actual_value or ZERO) > item.value:
        text = "{}: its actual value of {:PLZ} is above the {:PLZ} of a replacement, but is used"
        work.note("terms.9.6", text, name, item.actual_value, item.value)
    if item.salvage > item.value:
        text = "{}: its remains of {:PLZ} are above the {:PLZ} of a replacement, but are used"
        work.note("terms.9.8", text, name, item.salvage, item.value)


def replacement(name: str, item: Item, work: Working) -> None:
    """The value of an item of the same kind, quality, size and material."""
    work.add("terms.9.1", item.value, "{}: a like replacement", name)
    side_costs(name, item, work)
    if item.actual_value is not None:
        work.note("terms.9.6", "{}: its actual value caps only a repair, so is not used", name)


def repair(name: str, item: Item, cost: Decimal, work: Working) -> None:
    """The cost of repair, up to the item's actual value."""
    actual_value = item.value if item.actual_value is None else item.actual_value
    work.add("terms.9.2", cost, "{}: repair", name)
    costs = side_costs(name, item, work)
    if work.reads("repair-cap", "repair-only"):
        capped, what = cost, "the repair"
    else:
        capped, what = cost + costs, "the repair with its costs"
    label = "{}: {} counts up to the actual value of {:PLZ}"
    work.add("terms.9.6", min(capped, actual_value) - capped, label, name, what, actual_value)


def side_costs(name: str, item: Item, work: Working) -> Decimal:
    """Dismantling and refitting, transport and lettering increase the loss."""
    costs = {
        "dismantling and refitting": item.dismantling,
        "transport": item.transport,
        "lettering": item.lettering,
    }
    for what, cost in costs.items():
        if cost:
            work.add("terms.9.3", cost, "{}: {}", name, what)
    return sum(costs.values(), ZERO)


def scaffolding_loss(case: ClaimCase, has_insured_item: bool, work: Working) -> Decimal:
    """Scaffolding counts if it has its own sum and an insured item broke."""
    cost = case.scaffolding_cost
    if not case.sums.get("scaffolding"):
        work.show("terms.9.3.4", "Scaffolding of {:PLZ} is left out: it has no sum", cost)
        return ZERO
    if not has_insured_item:
        work.show("terms.2.3", "Scaffolding of {:PLZ} is left out: no insured item broke", cost)
        return ZERO
    work.add("terms.9.3.4", cost, "Scaffolding, which has its own sum")
    return cost
