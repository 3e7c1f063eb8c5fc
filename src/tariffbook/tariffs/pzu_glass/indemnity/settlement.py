"""The indemnity for one event, within its limits and beside other insurance: § 8 and § 10."""

from collections.abc import Iterable
from decimal import Decimal

from tariffbook.authoring import ZERO, clause
from tariffbook.tariffs.pzu_glass.contract.cover import Cover, cover_on
from tariffbook.tariffs.pzu_glass.indemnity.duties import forfeiture, has_discretion
from tariffbook.tariffs.pzu_glass.indemnity.valuation import item_loss, scaffolding_loss
from tariffbook.tariffs.pzu_glass.parameters import Work
from tariffbook.tariffs.pzu_glass.scope.exclusions import (
    event_exclusions,
    item_exclusions,
    period_exclusions,
)
from tariffbook.tariffs.pzu_glass.scope.loss import ClaimCase
from tariffbook.tariffs.pzu_glass.vocabulary import LINES, Amounts, Ground, Line


def settled_claim(case: ClaimCase, work: Work) -> None:
    """What PZU owes. An uncovered loss gives 0, with the clauses that deny it."""
    work.report(loss=ZERO, categories=[])
    cover = cover_on(case, case.loss_on, work)
    grounds = deny("Not covered", period_exclusions(case, cover, work), work)
    for exclusions in (event_exclusions, forfeiture):
        grounds += deny("Not covered", exclusions(case, work), work)
    if grounds := grounds or settle_loss(case, cover, work):
        work.report(denied_under=tuple(dict.fromkeys(grounds)))
    work.report(may_be_reduced=bool(work.total) and has_discretion(case, work))
    work.round("money")


def deny(heading: str, grounds: Iterable[Ground], work: Work) -> list[str]:
    """Give each ground a step, and return their clauses."""
    clauses = []
    for clause_id, reason in grounds:
        work.show(clause_id, "{heading}: {reason}", heading=heading, reason=reason)
        clauses.append(clause_id)
    return clauses


def settle_loss(case: ClaimCase, cover: Cover, work: Work) -> list[str]:
    """Work a covered event through to its indemnity, or return the clauses that stop it."""
    losses, grounds = insured_losses(case, work)
    if not losses:
        return grounds
    loss = work.total
    work.show("terms.5.2", "The loss in insured items is {loss:PLZ}", loss=loss)
    work.report(loss=loss)
    if loss <= work.printed.loss_threshold:
        work.add("terms.6.1", -loss, "Not covered: the loss does not exceed {loss_threshold}")
        return [clause("terms.6.1")]
    work.show("terms.6.1", "The loss exceeds {loss_threshold}, so it counts in full")
    categories = apply_limits(losses, case, cover, work)
    if yields_to_other_insurance(case, work):
        return [clause("terms.10")]
    work.show(
        "terms.8.1", "PZU pays {paid:PLZ} of the loss of {loss:PLZ}", paid=work.total, loss=loss
    )
    work.report(categories=categories)
    return []


def insured_losses(case: ClaimCase, work: Work) -> tuple[Amounts, list[str]]:
    """The loss in each insured category, and the clauses that shut any item out."""
    losses: dict[Line, Decimal] = {}
    grounds: list[str] = []
    for number, item in enumerate(case.items, start=1):
        name = f"Item {number} ({LINES[item.category]})"
        exclusions = item_exclusions(name, item, case.sums, work)
        if own_grounds := deny(f"{name} is not covered", exclusions, work):
            grounds += own_grounds
        else:
            losses[item.category] = losses.get(item.category, ZERO) + item_loss(name, item, work)
    if scaffolding := scaffolding_loss(case, bool(losses), work):
        losses["scaffolding"] = scaffolding
    return losses, grounds


def apply_limits(
    losses: Amounts, case: ClaimCase, cover: Cover, work: Work
) -> list[dict[str, object]]:
    """Each category pays up to its own sum, less what this year took and did not restore."""
    categories: list[dict[str, object]] = []
    for line, loss in losses.items():
        insured, paid_before = case.sums[line], case.paid_before.get(line, ZERO)
        restored = case.reinstated.get(line, ZERO)
        left = insured - paid_before + restored
        within_sum, paid = min(loss, insured), min(loss, left)
        label = "Limit for {line}: {limit:PLZ}, against a loss of {loss:PLZ}"
        work.add("terms.8.2", within_sum - loss, label, line=LINES[line], limit=insured, loss=loss)
        if paid_before:
            label = "Earlier indemnities of {earlier:PLZ}{less} leave {left:PLZ} of that limit"
            less = work.words(", with {sum:PLZ} reinstated,", sum=restored) if restored else ""
            figures = {"earlier": paid_before, "less": less, "left": left}
            work.add("terms.20.3", paid - within_sum, label, **figures)
        if paid < within_sum and cover.is_under_notice(case.loss_on):
            text = "Earlier indemnities are taken to use up the sum for {line}, despite the notice"
            work.note("terms.20.3", text, line=LINES[line])
        categories.append({"category": line, "loss": loss, "paid": paid, "sum_left": left - paid})
    return categories


def yields_to_other_insurance(case: ClaimCase, work: Work) -> bool:
    """Statutory insurance pays instead, and so does any other that would pay more."""
    other = case.other_indemnity
    if case.statutory_cover:
        work.add("terms.10", -work.total, "The statutory insurance pays instead")
        return True
    if other and other > work.total:
        work.add(
            "terms.10", -work.total, "The other insurance pays instead, with {other_indemnity}"
        )
        return True
    if other:
        work.show("terms.10", "The other insurance, with {other_indemnity}, is no more favourable")
    return False
