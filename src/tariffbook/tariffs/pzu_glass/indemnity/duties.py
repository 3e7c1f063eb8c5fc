"""The policyholder's duties after a loss, and what a breach costs: § 14 and § 12 ust. 4."""

from collections.abc import Iterator
from datetime import date

from tariffbook.authoring import clause
from tariffbook.tariffs.pzu_glass.days import HOLDER, Day, Entry, in_days
from tariffbook.tariffs.pzu_glass.parameters import Work
from tariffbook.tariffs.pzu_glass.scope.loss import SCENE_CHANGES, ClaimCase, LossDates
from tariffbook.tariffs.pzu_glass.vocabulary import Ground

GROSS_NEGLECT = "the duty to limit the loss was grossly neglected"


def notices(case: LossDates, known_on: date, work: Work) -> tuple[Entry, Entry]:
    """The last days to tell PZU of a loss known on that day, and to list the damaged items."""
    report = in_days(work.printed.time_to_report, "learning of the loss", known_on, work)
    listing = in_days(work.printed.time_to_list, "learning of the loss", known_on, work)
    what = "File the list of damaged items"
    entries = (
        Entry(clause("terms.14.1.1"), report, HOLDER, "Report the loss", case.reported_on),
        Entry(clause("terms.14.1.2"), listing, HOLDER, what, case.list_filed_on),
    )
    if not case.learned_on and any(entry.is_late for entry in entries):
        text = "The loss is taken to have been learned of on its day, {day}"
        if not case.loss_on:
            text = "Whenever the loss was learned of, it was known by {day}, when PZU was told"
        work.note("terms.14.1.1", text, day=known_on)
    return entries


def adjustment_due(reported_on: date, work: Work) -> Day:
    """The last day on which PZU can begin its work and still insist on an untouched scene."""
    return in_days(work.printed.time_to_adjust, "the notice of loss", reported_on, work)


def forfeiture(case: ClaimCase, work: Work) -> Iterator[Ground]:
    """Gross negligence in limiting the loss forfeits the indemnity, unless it is fair to pay."""
    if case.mitigation == "grossly_neglected" and not case.payment_is_fair:
        yield clause("terms.14.1"), GROSS_NEGLECT


def has_discretion(case: ClaimCase, work: Work) -> bool:
    """Whether PZU may pay less. The terms name no share, so the amount stays whole."""
    rights = []
    if case.mitigation == "grossly_neglected":
        work.show(
            "terms.14.1", "Gross neglect does not forfeit all, as payment is found to be fair"
        )
        rights.append((clause("terms.14.1"), "It may be fair to pay only a part"))
    if breaches := list(broken_duties(case, work)):
        for clause_id, breach in breaches:
            work.show(clause_id, "Breach of duty: {breach}", breach=breach)
        if case.breach_mattered:
            text = "PZU may refuse all or part, as a breach affected its findings on the loss"
            rights.append((clause("terms.14.3"), text))
        else:
            work.show(
                "terms.14.3",
                "No cut under this clause: no breach is said to have affected PZU's findings",
            )
    elif case.breach_mattered:
        work.note("terms.14.3", "A breach is said to have mattered, but the case shows none")
    if case.waived_recourse:
        text = "PZU may refuse or reduce, as the claim on the liable person was waived"
        rights.append((clause("terms.12.4"), text))
    for clause_id, text in rights:
        work.note(clause_id, "{right}. The terms name no share, so none is deducted", right=text)
    return bool(rights)


def broken_duties(case: ClaimCase, work: Work) -> Iterator[Ground]:
    """Each duty of § 14 ust. 1 that was not kept."""
    if case.mitigation == "grossly_neglected":
        yield clause("terms.14.1"), GROSS_NEGLECT
    elif case.mitigation:
        yield clause("terms.14.1"), "not everything was done to limit the loss"
    yield from late_notices(case, work)
    if is_scene_spoilt(case, work):
        yield clause("terms.14.1.3"), "the scene was changed without leave or need"
    if case.hindered_inquiry:
        yield clause("terms.14.1.4"), "PZU was denied access or explanations"


def late_notices(case: ClaimCase, work: Work) -> Iterator[Ground]:
    """With no day of the loss, the first word to PZU shows by when it was known."""
    if not case.known_by:
        return
    is_dated = case.learned_on or case.loss_on
    deeds = ("loss was reported", "list was filed")
    for what, entry in zip(deeds, notices(case, case.known_by, work), strict=True):
        if not entry.done_on:
            continue
        said = {"what": what, "done_on": entry.done_on, **entry.day._asdict()}
        if entry.is_late:
            yield entry.clause, work.words("the {what} on {done_on}, after {on} ({basis})", **said)
        elif is_dated:
            work.show(entry.clause, "The {what} on {done_on}, within {basis}", **said)
        else:
            text = "With no day of the loss, that the {what} on {done_on} is taken as in time"
            work.note(entry.clause, text, **said)


def is_scene_spoilt(case: ClaimCase, work: Work) -> bool:
    """A change needs leave or necessity, unless PZU was itself slow to begin."""
    if not case.scene_changed:
        return False
    if case.scene_changed != "without_leave":
        label = "The scene was changed {how}, which is allowed"
        work.show("terms.14.1.3", label, how=SCENE_CHANGES[case.scene_changed])
        return False
    began_on = case.adjustment_began_on
    if not (began_on and case.reported_on):
        text = "No day is given on which PZU began adjusting: it is taken to be within its {limit}"
        work.note("terms.14.1.3", text, limit=work.printed.time_to_adjust)
    elif began_on > (due := adjustment_due(case.reported_on, work)).on:
        label = "PZU cannot rely on the changed scene: it began on {day}, over {basis}"
        work.show("terms.14.1.3", label, day=began_on, basis=due.basis)
        return False
    return True
