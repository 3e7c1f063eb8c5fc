"""The editions and proposals that a site holds, each with the figures that it sets."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from tariffbook.core.calculating.tariff import Tariff
from tariffbook.core.parameters.amendments import Amendment, InvalidAmendment
from tariffbook.core.parameters.differences import MOST_ROWS, ChangedFigure, changed_figures
from tariffbook.core.parameters.editions import Edition


@dataclass(frozen=True, eq=False)
class Variant:
    """The tariff under one proposal, or from the first day of an edition."""

    tariff: Tariff
    edition: Edition
    own: tuple[Amendment, ...]
    """The edition also holds those that these build on."""
    figures: list[ChangedFigure]
    """Those that differ from the edition before. Their `before` is always as printed."""

    @property
    def title(self) -> str:
        return "; ".join(amendment.title for amendment in self.own)

    @property
    def kind(self) -> str:
        return f"Edition from {self.edition.start}" if self.edition.start else "Proposal"

    def is_short(self, name: str) -> bool:
        """Whether the rate card can show this table whole once more."""
        both = self.edition.parameters[name], self.tariff.edition.parameters[name]
        return all(len(parameter.rows) <= MOST_ROWS for parameter in both)

    @property
    def builds_on(self) -> list[Amendment]:
        return [amendment for amendment in self.edition.amendments if amendment not in self.own]


def variants_of(tariff: Tariff, amendments: Sequence[Amendment]) -> Iterator[Variant]:
    """Editions by their day, then proposals. No proposal is mixed into another without need."""
    every = tuple(amendment for amendment in amendments if amendment.tariff == tariff.id)
    distinct = tariff.editions(every)[-1].amendments

    def editions(some: tuple[Amendment, ...]) -> list[Edition]:
        try:
            return tariff.sound_editions(some)
        except InvalidAmendment:  # They hold together only with the others.
            return tariff.editions(every)

    before, *dated = editions(tuple(amendment for amendment in distinct if amendment.start))
    for edition in dated:
        own = tuple(each for each in edition.amendments if each.start == edition.start)
        yield Variant(tariff, edition, own, [*changed_figures(before, edition, tariff.edition)])
        before = edition
    for proposal in (amendment for amendment in distinct if not amendment.start):
        edition = editions((proposal,))[0]
        named = {change.parameter for change in edition.changes if change.amendment is proposal}
        figures = changed_figures(tariff.edition, edition)
        yield Variant(
            tariff, edition, (proposal,), [f for f in figures if f.parameter.name in named]
        )
