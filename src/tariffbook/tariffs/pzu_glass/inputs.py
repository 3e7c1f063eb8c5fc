"""What a policyholder declares to take out, change, renew or end a policy."""

from dataclasses import dataclass
from datetime import date
from typing import Annotated

from tariffbook.core.fields import About
from tariffbook.tariffs.pzu_glass.vocabulary import Sector, Sums, require_some


@dataclass(kw_only=True, slots=True)
class QuoteCase:
    """An application for a year of cover."""

    sector: Sector
    sums: Sums
    concluded_on: Annotated[date | None, About("Concluded on")] = None

    def _validate(self) -> None:
        require_some("sums", self.sums)
