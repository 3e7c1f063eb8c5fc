"""The day by which each calculation picks its edition: that of the year it is about."""

from datetime import date

from tariffbook.tariffs.pzu_glass.claim_inputs import ClaimCase, RecourseCase
from tariffbook.tariffs.pzu_glass.contract_deadlines import cover_in_question
from tariffbook.tariffs.pzu_glass.cover_period import Cover, cover_from
from tariffbook.tariffs.pzu_glass.cover_years import year_after
from tariffbook.tariffs.pzu_glass.deadline_inputs import DeadlinesCase
from tariffbook.tariffs.pzu_glass.exclusions import cover_at_loss
from tariffbook.tariffs.pzu_glass.parameters import Work
from tariffbook.tariffs.pzu_glass.policy_inputs import (
    IncreaseCase,
    RefundCase,
    ReinstateCase,
    RenewCase,
)


def year_named(case: RefundCase | ReinstateCase | RecourseCase, work: Work) -> date | None:
    return cover_from(case.start, case.concluded_on, work).edition_day


def year_of_loss(case: ClaimCase, work: Work) -> date | None:
    return cover_at_loss(case, work).edition_day


def year_in_question(case: DeadlinesCase, work: Work) -> date | None:
    return cover_in_question(case, work).edition_day


def new_policy(case: IncreaseCase, work: Work) -> date | None:
    return Cover(case.new_contract, work).edition_day


def next_year(case: RenewCase, work: Work) -> date:
    return year_after(Cover(case, work).year, work).first
