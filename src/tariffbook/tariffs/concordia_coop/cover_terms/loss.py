"""What is known of a loss."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Annotated, Literal, cast

from tariffbook.authoring import About, InvalidCase
from tariffbook.tariffs.concordia_coop.cover_terms.near_names import spelling
from tariffbook.tariffs.concordia_coop.scope.application import (
    ASSETS,
    VEHICLE_HOLDINGS,
    Asset,
    Holding,
    LiabilityClause,
    QuoteCase,
    Turnover,
    Vehicle,
)
from tariffbook.tariffs.concordia_coop.scope.changes import Change, levels, validate_changes
from tariffbook.tariffs.concordia_coop.scope.cover_year import QUARTERS, quarter_of
from tariffbook.tariffs.concordia_coop.scope.covers import EXTENSIONS

Cover = Literal[
    "fire", "burglary", "robbery", "vandalism", "glass", "liability", "electronics", "machinery",
    "cargo", "casco", "motor_liability", "assistance", "vehicle_accident", "staff_accident",
]  # fmt: skip
Extension = Literal[
    "OG1", "OG4B", "OG8", "OG10", "OG12", "OG13", "KR1", "KR12",
    "EEI1", "EEI101A", "EEI10", "EEI12", "EEI13",
]  # fmt: skip
Tenure = Literal[
    "owned", "leased", "rented", "tenanted", "pledged", "agency", "consignment",
    "conditional_sale", "entrusted", "disposed_of",
]  # fmt: skip

# Cover: (its code in § 1, the fields that a claim under it needs, the others that it may have).
CLAIM_FORMS: dict[Cover, tuple[str, tuple[str, ...], tuple[str, ...]]] = {
    "fire": ("OG", ("items",), ("occurred_on", "extension")),
    "burglary": ("KR", ("items",), ("occurred_on", "extension")),
    "robbery": ("KR", ("items",), ("occurred_on", "extension")),
    "vandalism": ("KR", ("items",), ("occurred_on", "extension")),
    "glass": ("OG30", ("loss",), ("occurred_on",)),
    "liability": ("OC", ("third_party_claims",), ()),
    "electronics": ("EEI", ("loss",), ("occurred_on", "extension", "abroad")),
    "machinery": ("OG16", ("loss",), ("occurred_on",)),
    "cargo": ("CARGO", ("loss",), ("occurred_on", "abroad")),
    "casco": ("ACK", ("vehicle", "loss"), ("occurred_on",)),
    "motor_liability": ("OCK", ("vehicle", "loss"), ("occurred_on",)),
    "assistance": ("ASK", ("vehicle", "loss"), ("occurred_on",)),
    "vehicle_accident": ("NWK", ("vehicle", "injured"), ("occurred_on",)),
    "staff_accident": ("NNW", ("injured",), ("occurred_on", "abroad")),
}
_FACTS = dict.fromkeys(name for _, needs, may in CLAIM_FORMS.values() for name in (*needs, *may))

Bases = dict[str, Decimal]
PROPERTY_NAMES = {
    "stock": "stock",
    "book": "asset at book value",
    "appraised_own": "appraised asset in own use",
    "appraised_lent": "appraised asset lent out",
    "cash": "cash",
}


@dataclass(kw_only=True, slots=True)
class Item:
    """Property that was damaged or taken in one event."""

    kind: Annotated[Literal["stock", Asset, "cash"], About("Kind", labels=PROPERTY_NAMES)]
    loss: Annotated[Decimal, About("Loss", "PLN")]
    held: Annotated[
        Tenure, About("Held", help="Entrusted means taken in to carry out a contract, as to store")
    ] = "owned"
    listed: Annotated[
        bool,
        About("Listed", help="On the list of property, with the application or the settlement"),
    ] = True
    in_premium_base: Annotated[
        bool | None,
        About("In premium base", help="If absent: yes, where the policy declares its kind"),
    ] = None
    appraised_value: Annotated[
        Decimal | None, About("Appraised value", "PLN", "Of an appraised asset; needed for fire")
    ] = None
    outside_safe: Annotated[
        bool, About("Outside a safe", help="Cash that was stored in a steel box or a till")
    ] = False

    def is_appraised(self) -> bool:
        """Whether it is insured at an appraiser's value."""
        return self.kind in ("appraised_own", "appraised_lent")

    def worth(self) -> Decimal:
        """Its appraised value or, if it has none, the least that its loss shows it to be worth."""
        return self.loss if self.appraised_value is None else self.appraised_value

    def _validate(self) -> None:
        if self.outside_safe and self.kind != "cash":
            raise InvalidCase("outside_safe", "applies only to cash")
        if self.appraised_value is not None and not self.is_appraised():
            raise InvalidCase("appraised_value", "applies only to an appraised asset")


@dataclass(kw_only=True, slots=True)
class ThirdPartyClaim:
    """Damages that the co-operative owes for one event."""

    on: Annotated[date, About("Event on")]
    amount: Annotated[Decimal, About("Claimed", "PLN")]
    clause: Annotated[
        LiabilityClause | None,
        About("Clause", help="The liability clause that it needs. If absent, the basic cover"),
    ] = None


@dataclass(kw_only=True, slots=True)
class Injured:
    """A person hurt in an accident."""

    name: Annotated[str, About("Name")] = ""
    harm: Annotated[
        Literal["death", "impairment", "impairment_and_death", "other"],
        About("Harm", help="Impairment means lasting harm to health"),
    ]
    listed: Annotated[
        bool | None,
        About(
            "Listed",
            help="On the named list. If absent, the name is looked up; with no name or list, yes",
        ),
    ] = None


@dataclass(kw_only=True, slots=True)
class ClaimCase:
    """One event under one cover or, for liability, a run of claims. Give what the cover needs."""

    policy: Annotated[QuoteCase, About("Policy", help="As quoted")]
    cover: Annotated[Cover, About("Cover", help="Fire stands for all the perils of OG")]
    occurred_on: Annotated[
        date | None, About("Occurred on", help="If absent, it is taken to be within the year")
    ] = None
    changes: Annotated[
        tuple[Change, ...],
        About("Changes", help="As in a settlement. Those up to the day of the loss count"),
    ] = ()
    quarters: Annotated[
        tuple[Turnover, ...],
        About("Quarters", help="As in a settlement, as far as known. That of the loss counts"),
    ] = ()
    items: Annotated[
        tuple[Item, ...], About("Items", help="For fire, burglary, robbery and vandalism")
    ] = ()
    third_party_claims: Annotated[
        tuple[ThirdPartyClaim, ...],
        About("Third-party claims", help="For liability: the year's claims, in order of payment"),
    ] = ()
    injured: Annotated[tuple[Injured, ...], About("Injured", help="For accident covers")] = ()
    loss: Annotated[Decimal | None, About("Loss", "PLN", "For every other cover")] = None
    vehicle: Annotated[
        int | None,
        About(
            "Vehicle",
            help="For vehicle covers: its place in the policy, from 1, or its number in a change",
            least=1,
        ),
    ] = None
    extension: Annotated[
        Extension | None,
        About(
            "Extension",
            help="The included clause that the loss falls under, as KR1 for cash in transit",
        ),
    ] = None
    abroad: Annotated[
        bool, About("Abroad", help="For cargo, staff accidents, and electronics under EEI101A")
    ] = False

    def code(self) -> str:
        """The cover's code in § 1."""
        return CLAIM_FORMS[self.cover][0]

    def counted_changes(self) -> list[Change]:
        """Those made by the day of the loss. With no such day, none."""
        return [each for each in self.changes if self.occurred_on and each.on <= self.occurred_on]

    def own_changes(self) -> list[Change]:
        """Those of them that name the vehicle of the claim, by date."""
        own = [change for change in self.counted_changes() if change.vehicle == self.vehicle]
        return sorted(own, key=lambda change: change.on)

    def unnamed_moves(self, holding: Holding) -> list[Decimal]:
        """The rises and cuts in a holding, by that day, that do not say what they concern."""
        return [c.by for c in self.counted_changes() if c.item == holding and not c.vehicle]

    def holdings(self) -> dict[Holding, Decimal]:
        """What the policy insured on the day of the loss."""
        held = self.policy.holdings()
        for change in self.counted_changes():
            held[change.item] += change.by
        return held

    def turnovers(self) -> list[Turnover]:
        """The plan, and the level of the quarter of the loss or, with no day, of every quarter."""
        day, start = self.occurred_on, cast(date, self.policy.start)
        numbered = enumerate(self.quarters, start=1)
        own = [level for number, level in numbered if not day or number == quarter_of(day, start)]
        return [self.policy.turnover, *own]

    def bases(self) -> Bases:
        """What premium is paid on, for each kind of property, on the day of the loss."""
        held, turnovers = self.holdings(), self.turnovers()
        assets: Bases = {kind: held[kind] for kind in ASSETS}
        cash = max(turnover.cash_receipts for turnover in turnovers) or held["cash_first_risk"]
        return {**assets, "stock": max(map(Turnover.sales, turnovers)), "cash": cash}

    def named_vehicle(self) -> tuple[str, Vehicle]:
        """The vehicle that the claim is for, as it was insured on the day of the loss."""
        name, vehicle = self.policy.named_vehicle(cast(int, self.vehicle))
        for change in self.own_changes():
            vehicle = change.applied_to(vehicle)
        for holding in filter(self.unnamed_moves, VEHICLE_HOLDINGS):
            # Whichever vehicles were meant, none has kept more than the whole fleet has.
            fleet = levels(self.policy, self.counted_changes(), holding).values()
            vehicle = vehicle.with_share(holding, min(vehicle.share_of(holding), *fleet))
        return name, vehicle

    def named_injured(self) -> list[tuple[str, Injured]]:
        """Each injured person with a name or, if none is given, a place in the list."""
        numbered = enumerate(self.injured, start=1)
        return [(person.name or f"Person {place}", person) for place, person in numbered]

    def _validate(self) -> None:
        self._validate_form()
        is_dated = self.occurred_on or self.third_party_claims or self.changes
        if is_dated and self.policy.start is None:
            raise InvalidCase("policy.start", "is required to place a loss in the year of cover")
        if self.changes:
            validate_changes(self.policy, self.changes)
        if len(self.quarters) > QUARTERS:
            raise InvalidCase("quarters", f"must be at most {QUARTERS}, not {len(self.quarters)}")
        count, changed = len(self.policy.vehicles), {change.vehicle for change in self.changes}
        if self.vehicle and self.vehicle > count and self.vehicle not in changed:
            message = f"is {self.vehicle}, but the policy lists {count}, and no change names it"
            raise InvalidCase("vehicle", message)
        if self.abroad and self.cover == "electronics" and self.extension != "EEI101A":
            raise InvalidCase("abroad", "applies to electronics only with the extension EEI101A")
        if self.extension and self.extension not in (included := EXTENSIONS[self.code()]):
            raise InvalidCase("extension", f"for {self.cover} is one of: {', '.join(included)}")
        for index, item in enumerate(self.items):
            if self.cover == "fire" and item.is_appraised() and item.appraised_value is None:
                raise InvalidCase(f"items[{index}].appraised_value", "is required for fire")
        self._validate_injured()

    def _validate_injured(self) -> None:
        names = set()
        for index, person in enumerate(self.injured):
            if self.cover == "vehicle_accident" and person.listed is not None:
                raise InvalidCase(f"injured[{index}].listed", "applies only to staff_accident")
            # The sums are for each person, so a second row would pay one of them twice.
            if person.name and spelling(person.name) in names:
                message = f"repeats {person.name}: give each person once, and tell namesakes apart"
                raise InvalidCase(f"injured[{index}].name", message)
            names.add(spelling(person.name))

    def _validate_form(self) -> None:
        _, needs, may = CLAIM_FORMS[self.cover]
        for name in _FACTS:
            value = getattr(self, name)
            is_given = bool(value) or isinstance(value, Decimal)
            if name in needs and not is_given:
                raise InvalidCase(name, f"is required for a claim under {self.cover}")
            if is_given and name not in (*needs, *may):
                takes = ", ".join((*needs, *may))
                raise InvalidCase(name, f"does not apply to {self.cover}, which takes {takes}")
