"""What an owner declares."""

from dataclasses import dataclass
from typing import Annotated

from tariffbook.authoring import About


@dataclass(kw_only=True)
class Boat:
    length: Annotated[int, About("Length", "metres")]
    racing: Annotated[bool, About("Racing")] = False
    claim_free_years: Annotated[int | None, About("Claim-free years", "years")] = None
