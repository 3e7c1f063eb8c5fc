"""What `compare` sets side by side: each edition in turn, and what it is measured against."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from tariffbook.core.calculating.tariff import Tariff
from tariffbook.core.parameters.amendments import Amendment
from tariffbook.core.parameters.editions import Edition
from tariffbook.portfolio.rating.job import Request


@dataclass(frozen=True, eq=False)
class Stage:
    before: Edition
    after: Edition
    ignores_dates: bool

    @property
    def title(self) -> str:
        own = (each for each in self.after.amendments if each.start == self.after.start)
        return "; ".join(amendment.title for amendment in own)

    @property
    def is_dated(self) -> bool:
        return bool(self.after.start) and not self.ignores_dates

    def amendments_of(self, edition: Edition) -> tuple[Amendment, ...]:
        is_flattened = self.ignores_dates and edition.start
        return (edition.as_proposal,) if is_flattened else edition.amendments

    def request(self, request: Request) -> Request:
        after, before = map(self.amendments_of, (self.after, self.before))
        return replace(request, amendments=after, against=before)


def stages_of(
    tariff: Tariff, amendments: Sequence[Amendment], *, is_stepwise: bool, ignores_dates: bool
) -> Iterator[Stage]:
    """All proposals together, then each first day."""
    before = tariff.edition
    for edition in tariff.editions(tuple(amendments)):
        if edition.amendments:
            yield Stage(before, edition, ignores_dates)
            before = edition if is_stepwise else before
