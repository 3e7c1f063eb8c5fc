"""What a run is asked to do, and the columns that it adds."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from itertools import chain, count

from tariffbook.core.calculating.result import Figure
from tariffbook.core.calculating.tariff import Calculation, Prepared
from tariffbook.core.currencies import Currency
from tariffbook.core.inputs.notation import ALREADY_READ, Notation
from tariffbook.core.parameters.amendments import Amendment
from tariffbook.portfolio.reading.columns import Columns
from tariffbook.portfolio.table import Mark
from tariffbook.tariffs import load_tariff


@dataclass(frozen=True, kw_only=True)
class Request:
    tariff: str
    calculation: str
    source: str
    """A path, or `-` for standard input."""
    readings: Mapping[str, str] = field(default_factory=dict)
    amendments: tuple[Amendment, ...] = ()
    against: tuple[Amendment, ...] = ()
    """What the amendments are compared with. If nothing, the tariff as printed."""
    notation: Notation = field(default_factory=Notation)
    charged: str | None = None
    keep: Sequence[str] = ()
    sheet: str | None = None
    encoding: str | None = None
    explains: bool = False
    pads_rows: bool = False
    finds_totals: bool = True

    @property
    def asked(self) -> Calculation:
        return load_tariff(self.tariff).calculation(self.calculation)

    @property
    def currency(self) -> Currency:
        return load_tariff(self.tariff).currency

    def prepared(self, *, explains: bool = False) -> Prepared:
        """From a case that is already read to its result."""
        return load_tariff(self.tariff).prepare(
            self.calculation, self.readings, ALREADY_READ, self.amendments, explains=explains
        )

    @property
    def figures(self) -> dict[str, Figure]:
        """The headline figures. Beside an amount, whole tables come only with the explanation."""
        with_tables = self.explains or self.asked.amount is None
        return {
            name: figure
            for name, figure in self.asked.figures.items()
            if figure.is_headline and (with_tables or not figure.columns)
        }


@dataclass(frozen=True, kw_only=True)
class Job:
    """A request with what was learnt of its table: all that a worker needs."""

    request: Request
    columns: Columns
    notation: Notation
    is_sheet: bool
    """Whether a spreadsheet may have written it: all but JSON Lines."""
    epoch: date | None
    drops_empty_surplus: bool
    """Whether empty cells beyond the header are harmless, and not the sign of a split value."""
    marks: Mapping[int, Mark]
    """What the survey found of whole rows."""
    wants_json: bool

    @property
    def added(self) -> list[str]:
        """The added columns, in order, by their usual names."""
        request, has_amount = self.request, bool(self.request.asked.amount)
        names = ["amount", "currency", "status", "message", *request.figures]
        if self.columns.charged is not None:
            names += ["difference", "explained_by"]
        if request.readings and has_amount:
            names += ["adopted_amount", "reading_cost"]
        if request.amendments:
            names += ["edition", *["unamended_amount", "amendment_difference"] * has_amount]
        return names + ["explanation"] * request.explains

    @property
    def added_headings(self) -> list[str]:
        """The user's columns keep their names, so ours give way."""
        taken = {heading.strip().casefold() for heading in self.columns.headings}
        headings = []
        for name in self.added:
            names = chain([name, f"tariff_{name}"], (f"tariff_{name}_{n}" for n in count(2)))
            headings.append(next(free for free in names if free not in taken))
            taken.add(headings[-1])
        return headings
