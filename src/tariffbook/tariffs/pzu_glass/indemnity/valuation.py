"""The size of a loss: § 9."""

from decimal import Decimal

from tariffbook.authoring import ZERO
from tariffbook.tariffs.pzu_glass.parameters import Work
from tariffbook.tariffs.pzu_glass.scope.items import Item
from tariffbook.tariffs.pzu_glass.scope.loss import ClaimCase


def item_loss(name: str, item: Item, work: Work) -> Decimal:
    """Replacement or repair, plus the side costs, less salvage, and never under nothing."""
    before = work.total
    if item.repair_cost is None:
        work.add("terms.9.1", item.value, "{item}: a like replacement", item=name)
        side_costs(name, item, work)
        if item.actual_value is not None:
            text = "{item}: its actual value caps only a repair, so is not used"
            work.note("terms.9.6", text, item=name)
    else:
        repair(name, item, item.repair_cost, work)
    if ignored := item.shortage_costs + item.special_value:
        label = "{item}: {sum:PLZ} for shortage of materials or special value is left out"
        work.show("terms.9.7", label, item=name, sum=ignored)
    if item.salvage:
        note_above_value("its remains", item.salvage, name, item, work)
        salvage = min(item.salvage, work.total - before)
        label = "{item}: usable remains worth {worth:PLZ}"
        work.add("terms.9.8", -salvage, label, item=name, worth=item.salvage)
    return work.total - before


def note_above_value(what: str, worth: Decimal, name: str, item: Item, work: Work) -> None:
    """A worn item, or what remains of it, is seldom worth more than a new one."""
    if worth > item.value:
        text = "{item}: {worth:PLZ} for {what} is above the {new:PLZ} of a replacement, but is used"
        work.note("terms.9.1", text, item=name, what=what, worth=worth, new=item.value)


def repair(name: str, item: Item, cost: Decimal, work: Work) -> None:
    """The cost of repair, up to the item's actual value."""
    actual_value = item.value if item.actual_value is None else item.actual_value
    note_above_value("its actual value", actual_value, name, item, work)
    work.add("terms.9.2", cost, "{item}: repair", item=name)
    costs = side_costs(name, item, work)
    if work.reads("repair-cap", "repair-only"):
        capped, what = cost, "the repair"
    else:
        capped, what = cost + costs, "the repair with its costs"
    label = "{item}: {what} counts up to the actual value of {worth:PLZ}"
    excess = max(capped - actual_value, ZERO)
    work.add("terms.9.6", -excess, label, item=name, what=what, worth=actual_value)


def side_costs(name: str, item: Item, work: Work) -> Decimal:
    """Dismantling and refitting, transport and lettering increase the loss."""
    costs = {
        "dismantling and refitting": item.dismantling,
        "transport": item.transport,
        "lettering": item.lettering,
    }
    for what, cost in costs.items():
        if cost:
            work.add("terms.9.3", cost, "{item}: {what}", item=name, what=what)
    return sum(costs.values(), ZERO)


def scaffolding_loss(case: ClaimCase, has_insured_item: bool, work: Work) -> Decimal:
    """Scaffolding counts if it has its own sum and an insured item broke."""
    cost = case.scaffolding_cost
    if not cost:
        return ZERO
    if not case.sums.get("scaffolding"):
        work.show("terms.9.3.4", "Scaffolding of {scaffolding_cost} is left out: it has no sum")
        return ZERO
    if not has_insured_item:
        work.show(
            "terms.2.3", "Scaffolding of {scaffolding_cost} is left out: no insured item broke"
        )
        return ZERO
    work.add("terms.9.3.4", cost, "Scaffolding, which has its own sum")
    return cost
