"""The policyholder's duties after a loss, and what a breach costs: § 14 and § 12 ust. 4."""

from collections.abc import Iterator
from datetime import date

from tariffbook.core.working import Working, clause
from tariffbook.tariffs.pzu_glass.claim_inputs import SCENE_CHANGES, ClaimCase
from tariffbook.tariffs.pzu_glass.exclusions import Ground
from tariffbook.tariffs.pzu_glass.time_limits import Day, in_days

DAYS_TO_REPORT = 3
DAYS_TO_LIST = 7
DAYS_TO_BEGIN_ADJUSTING = 7


def report_due(known_on: date) -> Day:
    """The last day to tell PZU of the loss."""
    return in_days(DAYS_TO_REPORT, "learning of the loss", known_on)


def list_due(known_on: date) -> Day:
    """The last day to file the list of damaged items."""
    return in_days(DAYS_TO_LIST, "learning of the loss", known_on)


def adjustment_due(reported_on: date) -> Day:
    """The last day on which PZU can begin its work and still insist on an untouched scene."""
    return in_days(DAYS_TO_BEGIN_ADJUSTING, "the notice of loss", reported_on)


def forfeiture(case: ClaimCase, work: Working) -> Iterator[Ground]:
    """Gross negligence in limiting the loss forfeits the indemnity, unless it is fair to pay."""
    if case.mitigation == "grossly_neglected" and not case.payment_is_fair:
        yield clause("terms.14.1"), "the duty to limit the loss was grossly neglected"


def has_discretion(case: ClaimCase, work: Working) -> bool:
    """Whether PZU may pay less. The terms name no share, so the amount stays whole."""
    rights = []
    if case.mitigation == "grossly_neglected":
        rights.append((clause("terms.14.1"), "It may be fair to pay only a part"))
    if breaches := list(broken_duties(case, work)):
        for clause_id, breach in breaches:
            work.show(clause_id, "Breach of duty: {}", breach)
        if case.breach_mattered:
            text = "PZU may refuse all or part, as a breach affected its findings on the loss"
            rights.append((clause("terms.14.3"), text))
        else:
            work.show("terms.14.3", "No cut: no breach is said to have affected PZU's findings")
    elif case.breach_mattered:
        work.note("terms.14.3", "A breach is said to have mattered, but the case shows none")
    if case.waived_recourse:
        text = "PZU may refuse or reduce, as the claim on the liable person was waived"
        rights.append((clause("terms.12.4"), text))
    for clause_id, text in rights:
        work.note(clause_id, "{}. The terms name no share, so none is deducted", text)
    return bool(rights)


def broken_duties(case: ClaimCase, work: Working) -> Iterator[Ground]:
    """Each duty of § 14 ust. 1 that was not kept."""
    if case.mitigation:
        yield clause("terms.14.1"), "not everything was done to limit the loss"
    if known_on := case.learned_on or case.loss_on:
        for clause_id, what, done_on, due in (
            (clause("terms.14.1.1"), "loss was reported", case.reported_on, report_due(known_on)),
            (clause("terms.14.1.2"), "list was filed", case.list_filed_on, list_due(known_on)),
        ):
            if done_on and done_on > due.on:
                yield clause_id, f"the {what} on {done_on}, after {due.on} ({due.basis})"
            elif done_on:
                work.show(clause_id, "The {} on {}, within {}", what, done_on, due.basis)
    elif case.reported_on or case.list_filed_on:
        work.note("terms.14.1.1", "With no day of the loss, notice and list are taken as in time")
    if is_scene_spoilt(case, work):
        yield clause("terms.14.1.3"), "the scene was changed without leave or need"
    if case.hindered_inquiry:
        yield clause("terms.14.1.4"), "PZU was denied access or explanations"


def is_scene_spoilt(case: ClaimCase, work: Working) -> bool:
    """A change needs leave or necessity, unless PZU was itself slow to begin."""
    if not case.scene_changed:
        return False
    if case.scene_changed != "without_leave":
        label = "The scene was changed {}, which is allowed"
        work.show("terms.14.1.3", label, SCENE_CHANGES[case.scene_changed])
        return False
    began_on = case.adjustment_began_on
    if began_on and case.reported_on and began_on > (due := adjustment_due(case.reported_on)).on:
        label = "PZU cannot rely on the changed scene: it began on {}, over {}"
        work.show("terms.14.1.3", label, began_on, due.basis)
        return False
    return True
