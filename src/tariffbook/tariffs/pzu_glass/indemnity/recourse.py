"""What PZU can recover from the person liable for a loss: § 12."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Annotated

from tariffbook.authoring import ZERO, About
from tariffbook.tariffs.pzu_glass.contract.cover import Cover, old_cover_on, outside_cover
from tariffbook.tariffs.pzu_glass.contract.facts import Replaceable
from tariffbook.tariffs.pzu_glass.parameters import Work
from tariffbook.tariffs.pzu_glass.vocabulary import LossOn, WaivedRecourse, too_much


@dataclass(kw_only=True)
class _Recourse:
    """A base class only so that the amounts come before the contract's dates."""

    loss: Annotated[Decimal, About("Whole loss", "PLZ", "Insured or not")]
    indemnity: Annotated[Decimal, About("Indemnity", "PLZ", "What PZU paid")]
    recoverable: Annotated[
        Decimal | None,
        About("Recoverable", "PLZ", "What can be had from the liable person; all if not given"),
    ] = None
    liable_on_own_side: Annotated[
        bool,
        About(
            "Liable person is on the policyholder's side",
            help="In the household, or someone the policyholder answers for",
        ),
    ] = False
    intentional: Annotated[bool, About("Caused on purpose", help="By the liable person")] = False
    leniency_justified: Annotated[
        bool, About("Leniency is justified", help="Both socially and economically")
    ] = False
    waived_recourse: WaivedRecourse = False
    loss_on: LossOn = None


@dataclass(kw_only=True, slots=True)
class RecourseCase(Replaceable, _Recourse):
    """A paid claim for which somebody else is liable."""

    def _validate(self) -> None:
        self.check_old_contract()
        if self.indemnity > self.loss:
            raise too_much("indemnity", self.indemnity, "loss", self.loss)


def recovered_amount(case: RecourseCase, work: Work) -> None:
    """PZU's recourse: up to the indemnity, from what is left once the policyholder is whole."""
    cover = old_cover_on(case, case.loss_on, work)
    cover.check_terms(case.loss_on or cover.concluded_on, case.loss_on)
    note_undue_indemnity(case, cover, work)
    work.add("terms.12.1", case.indemnity, "The claim passes to PZU up to the indemnity paid")
    unpaid = case.loss - case.indemnity
    recoverable = case.loss if case.recoverable is None else case.recoverable
    first = min(unpaid, recoverable)
    if case.liable_on_own_side:
        label = "No claim passes against the household or someone the policyholder answers for"
        work.add("terms.12.2", -case.indemnity, label)
    else:
        label = (
            "Of {all:PLZ} that can be recovered, the policyholder first takes {first:PLZ} "
            "left unpaid"
        )
        work.show("terms.12.1", label, all=recoverable, first=first)
        left = recoverable - first
        label = "Less any part of PZU's claim beyond the {left:PLZ} that remain"
        work.add("terms.12.1", min(left - case.indemnity, ZERO), label, left=left)
    work.report(
        policyholder_share=first,
        may_be_limited=bool(work.total) and may_be_limited(case, work),
        may_be_reclaimed=not case.liable_on_own_side and may_be_reclaimed(case, work),
    )
    work.round("money")


def note_undue_indemnity(case: RecourseCase, cover: Cover, work: Work) -> None:
    """The facts of the recourse can show that PZU was never liable."""
    text = "No indemnity was due, as {why}. The {indemnity} are taken as paid all the same"
    if not case.indemnity:
        work.note("terms.12.1", "PZU paid nothing, so no claim passes to it")
        return
    if case.loss_on and (ground := outside_cover(cover, case.loss_on, None, work)):
        clause_id, reason = ground
        work.note(clause_id, text, why=reason)
    if case.loss <= work.printed.loss_threshold:
        work.note("terms.6.1", text, why=work.words("the loss does not exceed {loss_threshold}"))
    if case.liable_on_own_side and case.intentional:
        work.note("terms.6.6", text, why="the policyholder's side caused the loss on purpose")


def may_be_limited(case: RecourseCase, work: Work) -> bool:
    """PZU may be lenient where that is justified, but never towards intent."""
    if case.intentional:
        work.show("terms.12.3", "PZU may not limit its recourse: the loss was caused on purpose")
        return False
    if case.leniency_justified:
        text = "PZU may limit its recourse. The terms name no share, so none is deducted"
        work.note("terms.12.3", text)
    return case.leniency_justified


def may_be_reclaimed(case: RecourseCase, work: Work) -> bool:
    """A waiver that comes to light after payment lets PZU ask for its money back."""
    if case.waived_recourse:
        text = (
            "PZU may demand all or part of the {indemnity} back from the policyholder. "
            "Only what the waiver has left of the claim is recoverable from the liable person"
        )
        work.note("terms.12.4", text)
    return case.waived_recourse
