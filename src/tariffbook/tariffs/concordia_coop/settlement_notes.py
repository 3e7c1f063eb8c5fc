"""Notes on a settlement: figures that may have been misread, and what the changes cannot show."""

from decimal import Decimal

from tariffbook.authoring import clause
from tariffbook.tariffs.concordia_coop import policy_notes
from tariffbook.tariffs.concordia_coop.parameters import Work
from tariffbook.tariffs.concordia_coop.settlement_inputs import SettleCase

# Not printed: it decides only whether a note is given.
LEAST_LIKELY_SHARE = Decimal("0.5")


def warn_of_settlement(case: SettleCase, work: Work) -> None:
    """All that a settlement points out."""
    warn_of_levels(case, work)
    if any(level.cash_receipts for level in case.quarters):
        policy_notes.warn_of_both_systems(max(case.levels("cash_first_risk").values()), work)
    if ratio := case.loss_ratio_first_half:
        policy_notes.warn_of_fraction(clause("5.4.3"), "of the first half-year", ratio, work)
    unnamed = [change for change in case.changes if not change.vehicle]
    if any(change.item == "casco_value" and change.by > 0 for change in unnamed):
        work.note("4.4.2", "A vehicle added to casco is taken to meet the limits of age and value")
    if not all(case.levels("employees").values()):
        work.note("1.2", "On some days no employee had accident cover, which is compulsory")
    book_value = max(case.levels("book").values())
    policy_notes.warn_of_tariff(book_value, [*case.policy.vehicles, *case.changes], work)
    policy_notes.warn_of_loss_record(case.policy, work)
    policy_notes.warn_of_conclusion(case.policy, work)


def warn_of_levels(case: SettleCase, work: Work) -> None:
    """Levels of turnover that look like single quarters, or like the year so far."""
    turnovers, share = (case.policy.turnover, *case.quarters), LEAST_LIKELY_SHARE
    plan, *earlier, last = (turnover.sales() + turnover.cash_receipts for turnover in turnovers)
    if last < plan * share:
        text = (
            "The last level of turnover, {last:PLN}, is under {share:%} of the plan, {plan:PLN}. "
            "A level is a yearly figure, not one quarter's sales"
        )
        work.note("4.4.1", text, last=last, share=share, plan=plan)
    if min(earlier) < last * share:
        text = (
            "An earlier level of turnover, {low:PLN}, is under {share:%} of the last, {last:PLN}. "
            "Each is taken as a yearly figure, not as the sales of the year so far"
        )
        work.note("4.4.1", text, low=min(earlier), share=share, last=last)
