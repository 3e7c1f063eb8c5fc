"""One contract's story, for every calculation: its terms, its start, its renewals and its end."""

from datetime import date

from tariffbook.authoring import InvalidCase, clause, days_after
from tariffbook.tariffs.pzu_glass.contract.end import dissolution, termination
from tariffbook.tariffs.pzu_glass.contract.facts import Contract, Replaceable
from tariffbook.tariffs.pzu_glass.contract.start import conclusion, start_of_cover, wait_for_payment
from tariffbook.tariffs.pzu_glass.contract.years import (
    Outcome,
    Year,
    first_day_on_new_terms,
    is_notice_in_time,
    private_outcome,
    socialised_outcome,
    year_after,
    year_from,
)
from tariffbook.tariffs.pzu_glass.notice import check_validity, is_in_force
from tariffbook.tariffs.pzu_glass.parameters import Work
from tariffbook.tariffs.pzu_glass.vocabulary import Ground


class Cover:
    """The years for which a contract is known to run: at first only one, if its start is known."""

    def __init__(self, contract: Contract, work: Work) -> None:
        self.contract, self.work = contract, work
        self.concluded_on = conclusion(contract, work)
        self.start = start_of_cover(contract, work)
        self.termination = termination(contract, work)
        self.end = dissolution(contract.ended_on, self.termination)
        self.years = [year_from(self.start.day.on, work)] if self.start else []
        self.has_run_out = False
        concluded_on = contract.concluded_on
        if concluded_on and self.years and concluded_on > self.year.last:
            message = f"{concluded_on} is after the year from start, {self.year.first}"
            raise InvalidCase("concluded_on", message)
        if contract.start:
            self.check_earlier_notices(contract.start)

    def check_earlier_notices(self, start: date) -> None:
        """A notice of the year before can reach into this one, unless it ended the contract."""
        message = f"would have ended the contract before start, {start}"
        year_before = Year(date.min, days_after(start, -1))
        if is_notice_in_time(self.contract.notice_posted_on, year_before, self.work):
            raise InvalidCase("notice_posted_on", message)
        if self.termination and self.termination.day.on < start:
            raise InvalidCase("termination_notice_on", message)

    @property
    def year(self) -> Year:
        """The latest year reached."""
        return self.years[-1]

    @property
    def last_day(self) -> date:
        """The end of the latest year, or an earlier dissolution."""
        return min(self.year.last, self.end.day.on) if self.end else self.year.last

    @property
    def never_starts(self) -> bool:
        return self.start is not None and self.is_dissolved_before(self.start.day.on)

    def is_dissolved_before(self, day: date) -> bool:
        return self.end is not None and self.end.day.on < day

    def is_under_notice(self, day: date | None) -> bool:
        """Whether a party had terminated by that day or, with no day, at all."""
        notice_on = self.termination and self.contract.termination_notice_on
        return notice_on is not None and notice_on <= (day or notice_on)

    def renew(self) -> Outcome:
        """Go on to the next year, if the contract does."""
        next_year = year_after(self.year, self.work)
        outcome: Outcome
        if self.is_dissolved_before(next_year.first):
            outcome = "not renewed"
        elif self.contract.is_socialised:
            outcome = socialised_outcome(self.contract.notice_posted_on, self.year, self.work)
        else:
            paid_on = self.contract.renewal_paid_on if len(self.years) == 1 else None
            outcome = private_outcome(paid_on, self.year, self.work)
        if outcome == "renewed":
            self.years.append(next_year)
        return outcome

    def run_to(self, day: date | None) -> None:
        """Follow the renewals as far as `day`, or as far as they go."""
        while day and self.years and day > self.year.last and not self.has_run_out:
            self.has_run_out = self.renew() != "renewed"

    def run_on(self) -> None:
        """Follow the renewals to the end that the facts imply, if they imply one."""
        contract = self.contract
        has_end = self.end or contract.notice_posted_on or contract.renewal_paid_on
        self.run_to(date.max if has_end else contract.termination_notice_on)

    def governing_day(self, year: Year) -> date:
        """A first year is under the terms of the contract's conclusion; a later one, its start."""
        if year != self.years[0]:
            return year.first
        if self.contract.start:
            return self.concluded_for(self.contract.start)
        return min(filter(None, (self.concluded_on, year.first)))

    def concluded_for(self, day: date) -> date:
        """The conclusion, if `day` can be of the first year that followed it; or else that day."""
        earlier = min(self.concluded_on or day, day)
        return earlier if day <= year_from(earlier, self.work).last else day

    @property
    def edition_day(self) -> date | None:
        """The day that picks the terms, and their edition, for the latest year, if one is known."""
        return self.governing_day(self.year) if self.years else None

    def keeps_earlier_terms(self, loss_on: date) -> bool:
        """Whether a loss is in a renewed year's days of grace, before its payment took effect."""
        paid_on = self.contract.renewal_paid_on
        return bool(paid_on and loss_on < first_day_on_new_terms(self.year, paid_on))

    def edition_day_at(self, loss_on: date | None) -> date | None:
        """Days of grace keep the year before's edition; a renewal takes that of the year after."""
        if not (loss_on and (self.contract.renewal_paid_on or self.contract.notice_posted_on)):
            return self.edition_day
        if loss_on > self.year.last:
            return year_after(self.year, self.work).first
        keeps = self.keeps_earlier_terms(loss_on)
        return self.governing_day(self.years[0] if keeps else self.year)

    def check_terms(self, known_on: date | None = None, loss_on: date | None = None) -> None:
        """Refuse a year or a loss under the earlier terms. With no year, `known_on` dates it."""
        work = self.work
        if day := self.edition_day:
            self.check_terms_of(day)
        elif known_on:
            check_validity(self.concluded_for(known_on), work)
        is_in_grace = loss_on and self.keeps_earlier_terms(loss_on) and loss_on <= self.last_day
        if is_in_grace and not is_in_force(self.governing_day(self.years[0]), work):
            text = (
                "The loss on {day} falls in the days of grace, which keep the terms of the year "
                "before. Those are the earlier terms, from before {first}"
            )
            raise work.refusal("notice.2", text, day=loss_on, first=work.printed.in_force_from)

    def check_terms_of(self, day: date) -> None:
        """Refuse a year whose day is under the earlier terms, which end with their period."""
        work = self.work
        check_validity(day, work)
        if not is_in_force(self.governing_day(self.years[0]), work):
            work.show("notice.2", "The earlier terms ended with the year then running")

    def show_year(self) -> Year:
        """The latest year, as a step."""
        year, work = self.year, self.work
        label = "The year of cover runs from {first} to {last}: {days} days"
        work.show("terms.18.1", label, **year._asdict(), days=year.days, uses=work.printed.period)
        return year


def cover_on(contract: Contract, day: date | None, work: Work) -> Cover:
    """The contract, renewed as far as that day if it went so far."""
    cover = Cover(contract, work)
    cover.run_to(day)
    return cover


def old_cover_on(case: Replaceable, day: date | None, work: Work) -> Cover:
    """The same for the policy that runs from `start`, whether or not a new one is applied for."""
    if case.is_replaced:
        label = "The application of {applied_on} is for a new policy; the old is taken to run on"
        work.show("terms.7.4", label)
    return cover_on(case.old_contract, day, work)


def year_of_change(cover: Cover, name: str, day: date) -> Year:
    """The year of cover, under these terms, within which the named date falls."""
    if not cover.year.includes(day):
        first, last = cover.year
        raise InvalidCase(name, f"{day} is outside the year that start leads to, {first} to {last}")
    cover.check_terms()
    return cover.show_year()


def check_running(cover: Cover, name: str, day: date, work: Work) -> None:
    """A dissolved contract cannot be changed. One that is yet to be is priced for its year."""
    last = cover.last_day
    if day > last:
        raise InvalidCase(name, f"{day} is after the last day of the dissolved contract, {last}")
    if last < cover.year.last:
        text = "The contract is dissolved after {day}, but the days are counted to its year's end"
        work.note("terms.21", text, day=last)


def outside_cover(
    cover: Cover, loss_on: date | None, known_by: date | None, work: Work
) -> Ground | None:
    """Why a loss is outside cover. One with no day of its own had happened when it was known."""
    happened_by = loss_on or known_by
    if cover.never_starts:
        return clause("terms.21"), "the contract was dissolved before cover started"
    start = cover.start or wait_for_payment(cover.contract, happened_by, work)
    if happened_by and start and happened_by < start.day.on:
        return start.clause, f"the loss had happened by {happened_by}, before cover started"
    if not loss_on:
        if cover.start or cover.end:
            work.note("terms.21", "No day of the loss is given: it is taken to fall within cover")
    elif cover.end and loss_on > cover.end.day.on:
        on, basis = days_after(cover.end.day.on, 1), cover.end.day.basis
        reason = work.words("the contract was dissolved from {on}", on=on, uses=basis)
        return clause("terms.21"), reason
    elif cover.years and loss_on > cover.year.last:
        note_other_renewals(cover.contract, loss_on, work)
        return clause("terms.21"), f"the loss on {loss_on} came after cover ended"
    elif cover.years:
        work.show("terms.15.1", "Cover had started by the loss on {day}", day=loss_on)
        label = "Cover had not ended by then. The loss on {day} falls within cover"
        work.show("terms.21", label, day=loss_on)
    elif loss_on < (cover.contract.concluded_on or loss_on):
        text = "The loss came before the conclusion. With no start given, cover is taken to run"
        work.note("terms.15.1", text)
    elif cover.concluded_on and loss_on > year_from(cover.concluded_on, work).last:
        text = "No start is given: a contract of {day} is taken to be running still on {loss_on}"
        work.note("terms.21", text, day=cover.concluded_on)
    return None


def note_other_renewals(contract: Contract, loss_on: date, work: Work) -> None:
    """Say what was assumed in finding that the contract had ended."""
    if contract.is_socialised:
        return
    if not contract.knows_sector:
        text = (
            "No sector is given, and the answer turns on it: a socialised unit's contract "
            "renews by itself, and would cover {day}"
        )
        work.note("terms.18.2", text, day=loss_on)
    text = "If a renewal ran on {day}, give its payment or the start of that year of cover"
    work.note("terms.21", text, day=loss_on)
