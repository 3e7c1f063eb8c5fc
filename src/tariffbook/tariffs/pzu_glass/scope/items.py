"""One damaged item of a claim: § 2, § 3 and the figures that § 9 asks for."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Annotated, Literal

from tariffbook.authoring import ZERO, About, InvalidCase
from tariffbook.tariffs.pzu_glass.vocabulary import LINES, Category

Kind = Literal[
    "pane",
    "wall_or_roof",
    "furniture",
    "partition",
    "mirror",
    "sign",
    "stained_glass",
    "neon",
    "stone",
    "floor",
    "equipment",
    "vehicle",
]
KINDS = {
    "pane": "window or door pane",
    "wall_or_roof": "wall or roof glazing",
    "furniture": "furniture or counter glass",
    "partition": "partition or booth screen",
    "mirror": "mirror",
    "sign": "sign or glass cladding",
    "stained_glass": "stained glass",
    "neon": "neon tube",
    "stone": "stone cladding",
    "floor": "floor covering",
    "equipment": "part of a machine or installation",
    "vehicle": "vehicle glass",
}
State = Literal["installed", "loose", "not_held", "already_damaged", "not_yet_installed"]
STATES = {
    "installed": "installed",
    "loose": "not permanently fitted",
    "not_held": "not in the policyholder's possession",
    "already_damaged": "already damaged",
    "not_yet_installed": "not yet installed",
}
_CATEGORIES = {line: label for line, label in LINES.items() if line != "scaffolding"}


@dataclass(kw_only=True, slots=True)
class Item:
    """A damaged item, at the prices of the day on which the indemnity is fixed."""

    category: Annotated[Category, About("Category", labels=_CATEGORIES)]
    value: Annotated[Decimal, About("Value", "PLZ", "The price of a like replacement")]
    repair_cost: Annotated[
        Decimal | None, About("Repair cost", "PLZ", "Only if it is repaired, not replaced")
    ] = None
    actual_value: Annotated[
        Decimal | None, About("Actual value", "PLZ", "Caps a repair; the value if not given")
    ] = None
    dismantling: Annotated[Decimal, About("Dismantling", "PLZ", "With refitting")] = ZERO
    transport: Annotated[Decimal, About("Transport", "PLZ")] = ZERO
    lettering: Annotated[Decimal, About("Lettering", "PLZ", "To the earlier design")] = ZERO
    salvage: Annotated[Decimal, About("Salvage", "PLZ", "The value of usable remains")] = ZERO
    shortage_costs: Annotated[
        Decimal, About("Shortage costs", "PLZ", "Claimed on top, for want of materials")
    ] = ZERO
    special_value: Annotated[
        Decimal,
        About("Special value", "PLZ", "Claimed on top: scientific, historic or sentimental"),
    ] = ZERO
    kind: Annotated[Kind | None, About("Kind", help="Insurable if not given", labels=KINDS)] = None
    state: Annotated[
        State | None, About("State", help="Before the loss; installed if not given", labels=STATES)
    ] = None
    surface_only: Annotated[
        bool, About("Surface only", help="Only scratched, stained, discoloured or chipped")
    ] = False

    def _validate(self) -> None:
        if self.kind in ("neon", "stone") and self.category != self.kind:
            message = f"must be {self.kind} when kind is {self.kind}, not {self.category}"
            raise InvalidCase("category", message)
