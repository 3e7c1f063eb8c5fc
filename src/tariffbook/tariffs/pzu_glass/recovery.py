"""What PZU can recover from the person liable for a loss: § 12 of the terms."""

from tariffbook.core.display import worded
from tariffbook.core.money import ZERO
from tariffbook.core.working import Working
from tariffbook.tariffs.pzu_glass.claim_inputs import RecourseCase
from tariffbook.tariffs.pzu_glass.contract_inputs import Contract
from tariffbook.tariffs.pzu_glass.cover_period import Cover
from tariffbook.tariffs.pzu_glass.indemnity import THRESHOLD


def recovered_amount(case: RecourseCase, work: Working) -> None:
    """PZU's recourse: up to the indemnity, from what is left once the policyholder is whole."""
    contract = Contract(start=case.start, concluded_on=case.concluded_on)
    Cover(contract, work).check_terms(case.concluded_on)
    note_undue_indemnity(case, work)
    work.add("terms.12.1", case.indemnity, "The claim passes to PZU up to the indemnity paid")
    unpaid = case.loss - case.indemnity
    recoverable = case.loss if case.recoverable is None else case.recoverable
    first = min(unpaid, recoverable)
    if case.liable_on_own_side:
        label = "No claim passes against the household or someone the policyholder answers for"
        work.add("terms.12.2", -case.indemnity, label)
    else:
        label = "Of {:PLZ} that can be recovered, the policyholder first takes {:PLZ} left unpaid"
        work.show("terms.12.1", label, recoverable, first)
        left = recoverable - first
        label = "Less any part of PZU's claim beyond the {:PLZ} that remain"
        work.add("terms.12.1", min(left - case.indemnity, ZERO), label, left)
    work.report(
        policyholder_share=first,
        may_be_limited=bool(work.total) and may_be_limited(case, work),
        may_be_reclaimed=not case.liable_on_own_side and may_be_reclaimed(case, work),
    )
    work.round("money")


def note_undue_indemnity(case: RecourseCase, work: Working) -> None:
    """The facts of the recourse can show that PZU was never liable."""
    text = "No indemnity was due, as {}. The {:PLZ} are taken to have been paid all the same"
    if not case.indemnity:
        work.note("terms.12.1", "PZU paid nothing, so no claim passes to it")
        return
    if case.loss <= THRESHOLD:
        reason = worded("the loss does not exceed {:PLZ}", THRESHOLD)
        work.note("terms.6.1", text, reason, case.indemnity)
    if case.liable_on_own_side and case.intentional:
        reason = "the policyholder's side caused the loss on purpose"
        work.note("terms.6.6", text, reason, case.indemnity)


def may_be_limited(case: RecourseCase, work: Working) -> bool:
    """PZU may be lenient where that is justified, but never towards intent."""
    if case.intentional:
        work.show("terms.12.3", "PZU may not limit its recourse: the loss was caused on purpose")
        return False
    if case.leniency_justified:
        text = "PZU may limit its recourse. The terms name no share, so none is deducted"
        work.note("terms.12.3", text)
    return case.leniency_justified


def may_be_reclaimed(case: RecourseCase, work: Working) -> bool:
    """A waiver that comes to light after payment lets PZU ask for its money back."""
    if case.waived_recourse:
        text = (
            "PZU may demand all or part of the {:PLZ} back from the policyholder. "
            "Only what the waiver has left of the claim is recoverable from the liable person"
        )
        work.note("terms.12.4", text, case.indemnity)
    return case.waived_recourse
