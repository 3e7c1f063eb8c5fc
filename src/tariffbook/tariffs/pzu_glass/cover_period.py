"""One contract's story, for every calculation: its terms, its start, its renewals and its end."""

from datetime import date

from tariffbook.core.dates import days_after
from tariffbook.core.errors import InvalidCase, Refused
from tariffbook.core.working import Working, clause
from tariffbook.tariffs.pzu_glass.contract_inputs import Contract
from tariffbook.tariffs.pzu_glass.cover_end import dissolution
from tariffbook.tariffs.pzu_glass.cover_start import start_of_cover, wait_for_payment
from tariffbook.tariffs.pzu_glass.cover_years import (
    Outcome,
    Year,
    private_outcome,
    socialised_outcome,
    year_after,
    year_from,
)
from tariffbook.tariffs.pzu_glass.vocabulary import Ground

IN_FORCE_FROM = date(1986, 1, 1)


class Cover:
    """The years for which a contract is known to run: at first only one, if its start is known."""

    def __init__(self, contract: Contract, work: Working, implied: date | None = None) -> None:
        """`implied` is the day of conclusion that follows from facts beyond the contract's."""
        self.contract, self.work = contract, work
        self.concluded_on = (
            contract.concluded_on or implied or contract.lodged_on or contract.premium_paid_on
        )
        self.start = start_of_cover(contract, work)
        self.end = dissolution(contract, work)
        self.years = [year_from(self.start.day.on, work)] if self.start else []
        concluded_on = contract.concluded_on
        if concluded_on and self.years and concluded_on > self.year.last:
            message = f"{concluded_on} is after the year from start, {self.year.first}"
            raise InvalidCase("concluded_on", message)

    @property
    def year(self) -> Year:
        """The latest year reached."""
        return self.years[-1]

    @property
    def last_day(self) -> date:
        """The end of the latest year, or an earlier dissolution."""
        return min(self.year.last, self.end.day.on) if self.end else self.year.last

    def is_dissolved_before(self, day: date) -> bool:
        return self.end is not None and self.end.day.on < day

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
        while day and self.years and day > self.year.last:
            if self.renew() != "renewed":
                return

    def governing_day(self, year: Year) -> date:
        """A first year is under the terms of the contract's conclusion; a later one, its start."""
        contract, concluded_on = self.contract, self.concluded_on
        if not concluded_on or year != self.years[0]:
            return year.first
        if contract.start and year_from(concluded_on, self.work).last < contract.start:
            return year.first  # The start given is that of a renewal.
        return min(concluded_on, contract.start or year.first)

    def check_terms(self, known_on: date | None = None) -> None:
        """Refuse a year under the earlier terms. With no year, a day of the case stands for it."""
        if self.years:
            self.check_year(self.year)
        elif known_on:
            concluded_on = self.concluded_on or known_on
            is_first_year = known_on <= year_from(concluded_on, self.work).last
            check_validity(min(concluded_on, known_on) if is_first_year else known_on, self.work)

    def check_year(self, year: Year) -> None:
        """Refuse this year if it is under the earlier terms, which never outlast their period."""
        check_validity(self.governing_day(year), self.work)
        if self.governing_day(self.years[0]) < IN_FORCE_FROM:
            self.work.show("notice.2", "The earlier terms ended with the year then running")

    def show_year(self) -> Year:
        """The latest year, as a step."""
        year = self.year
        label = "The year of cover runs from {} to {}: {} days"
        self.work.show("terms.18.1", label, *year, year.days)
        return year

    def require_in_year(self, name: str, day: date) -> None:
        """A change to the contract must fall within its year."""
        first, last = self.year
        if not first <= day <= last:
            raise InvalidCase(name, f"{day} is outside the year from start, {first}, to {last}")

    def exclusion(self, loss_on: date | None, happened_by: date | None) -> Ground | None:
        """Why a loss is outside cover. One with no day of its own had happened by a later event."""
        if self.start and self.is_dissolved_before(self.start.day.on):
            return clause("terms.21"), "the contract was dissolved before cover started"
        start = self.start or wait_for_payment(self.contract, happened_by, self.work)
        if happened_by and start and happened_by < start.day.on:
            return start.clause, f"the loss had happened by {happened_by}, before cover started"
        if not loss_on:
            if self.start or self.end:
                text = "No day of the loss is given: it is taken to fall within cover"
                self.work.note("terms.21", text)
        elif self.end and self.is_dissolved_before(loss_on):
            ended_on = days_after(self.end.day.on, 1)
            return clause("terms.21"), f"the contract was dissolved from {ended_on}"
        elif self.years and loss_on > self.year.last:
            self.note_other_renewals(loss_on)
            return clause("terms.21"), f"the loss on {loss_on} came after cover ended"
        elif not self.start and loss_on < (self.contract.concluded_on or loss_on):
            text = "The loss came before the conclusion. With no start given, cover is taken to run"
            self.work.note("terms.15.1", text)
        return None

    def note_other_renewals(self, loss_on: date) -> None:
        """Say what was assumed in finding that the contract had ended."""
        if self.contract.is_socialised:
            return
        if not (self.contract.sector or self.contract.renewal_paid_on):
            text = (
                "No sector is given, and the answer turns on it: a socialised unit's contract "
                "renews by itself, and would cover {}"
            )
            self.work.note("terms.18.2", text, loss_on)
        text = "If a renewal ran on {}, give its payment or the start of that year of cover"
        self.work.note("terms.21", text, loss_on)


def check_validity(day: date, work: Working) -> None:
    """A contract from before these terms stays under those of 1963, which we do not have."""
    if day < IN_FORCE_FROM:
        message = (
            f"{day} is before {IN_FORCE_FROM}: the earlier terms and tariff govern, until that "
            "year of cover ends. A year that follows, by a socialised unit's renewal (sector) or "
            "a paid one, is under these terms"
        )
        raise Refused("notice.2", message)
    work.show("notice.3", "These terms, in force from {}, apply on {}", IN_FORCE_FROM, day)
