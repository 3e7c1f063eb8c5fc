"""What a co-operative declares in its application."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from itertools import product
from typing import Annotated, Literal, cast, get_args

from tariffbook.authoring import ZERO, About, InvalidCase
from tariffbook.tariffs.concordia_coop.scope.cover_year import Period, year_from

LiabilityClause = Literal["2A", "3A", "5", "8", "16"]
Asset = Literal["book", "appraised_own", "appraised_lent"]
SumInsured = Literal["cash_first_risk", "glass"]
Head = Literal["accident_vehicles", "employees"]
Holding = Literal[Asset, SumInsured, "casco_value", Head]
Held = dict[Holding, Decimal]

ASSETS, SUMS_INSURED, HEADS, CLAUSES = map(get_args, (Asset, SumInsured, Head, LiabilityClause))
OTHER_SALES = ("wholesale", "production", "machinery", "transport_hotel", "non_business")
VEHICLE_HOLDINGS: tuple[Holding, ...] = ("casco_value", "accident_vehicles")

LINE_NAMES = {
    "wholesale": "Wholesale",
    "production": "Production",
    "machinery": "Machinery depots",
    "transport_hotel": "Transport and hotels",
    "non_business": "Non-business income",
    "book": "Assets at book value",
    "appraised_own": "Appraised assets in own use",
    "appraised_lent": "Appraised assets lent out",
    "accident_vehicles": "Vehicles with accident cover (NWK)",
    "employees": "Employees with accident cover (NNW)",
}
CLAUSE_NAMES = {
    "2A": "Tenant's liability",
    "3A": "Goods in care",
    "5": "Employer's liability",
    "8": "Hotelier's liability",
    "16": "Product liability",
}
# Not printed: the months in the names of the three inputs for loss ratios.
STATED_WINDOWS = (12, 24, 36)
_NO_RECORD = "Over the whole window. If absent, it earns no discount and draws no loading"


@dataclass(kw_only=True, slots=True)
class Turnover:
    """Gross figures for a whole year, VAT included."""

    retail: Annotated[
        Decimal, About("Retail", "PLN", "Shops, catering, buying-in of produce and services")
    ] = ZERO
    wholesale: Annotated[Decimal, About("Wholesale", "PLN", "With transfers to own shops")] = ZERO
    production: Annotated[Decimal, About("Production", "PLN", "With transfers to trade")] = ZERO
    machinery: Annotated[
        Decimal, About("Machinery depots", "PLN", "Sales of farm machinery and tools")
    ] = ZERO
    transport_hotel: Annotated[
        Decimal, About("Transport and hotels", "PLN", "If kept apart in the books")
    ] = ZERO
    non_business: Annotated[Decimal, About("Non-business income", "PLN")] = ZERO
    cash_receipts: Annotated[
        Decimal, About("Cash receipts", "PLN", "Insures cash on variable sums")
    ] = ZERO

    def sales(self) -> Decimal:
        """All that prices stock and liability, which cash receipts do not."""
        trade = self.retail + self.wholesale + self.production + self.machinery
        return trade + self.transport_hotel + self.non_business


@dataclass(kw_only=True, slots=True)
class Assets:
    """Gross values of fixed assets, own or held for others, without motor vehicles."""

    book: Annotated[Decimal, About("At book value", "PLN", "Not valued by an appraiser")] = ZERO
    appraised_own: Annotated[Decimal, About("Appraised, in own use", "PLN")] = ZERO
    appraised_lent: Annotated[Decimal, About("Appraised, lent out", "PLN")] = ZERO

    def total(self) -> Decimal:
        """The value of them all."""
        return sum((self.appraised_own, self.appraised_lent), self.book)


@dataclass(kw_only=True, slots=True)
class Vehicle:
    """One vehicle and the covers that it is to have."""

    name: Annotated[str, About("Name", help="Such as its registration number")] = ""
    casco: Annotated[bool, About("Casco", help="ACK; needs the value and the age")] = False
    value: Annotated[
        Decimal | None, About("Value", "PLN", "Gross market value when its cover starts")
    ] = None
    age_years: Annotated[
        Decimal | None, About("Age", "years", "Time in use when its cover starts")
    ] = None
    accident: Annotated[bool, About("Accident", help="NWK, for driver and passengers")] = False
    motor_liability: Annotated[
        bool, About("Motor liability", help="OCK, which the tariff does not price")
    ] = False
    assistance: Annotated[bool, About("Assistance", help="ASK, with casco or OCK")] = False
    kind: Annotated[
        Literal["car", "lorry", "other"] | None,
        About("Kind", help="For assistance. If absent: a car or a light lorry"),
    ] = None
    gross_weight: Annotated[
        Decimal | None, About("Gross weight", "t", "Permitted total weight of a lorry")
    ] = None

    def share_of(self, holding: Holding) -> Decimal:
        """What it adds to the fleet's casco value, or to the number with accident cover."""
        if holding == "casco_value":
            return cast(Decimal, self.value) if self.casco else ZERO
        return Decimal(self.accident)

    def with_share(self, holding: Holding, share: Decimal) -> "Vehicle":
        """The same vehicle at another share. With none, it does not have that cover."""
        if holding == "casco_value":
            return replace(self, casco=bool(share), value=share)
        return replace(self, accident=bool(share))

    def _validate(self) -> None:
        if self.casco and self.value is None:
            raise InvalidCase("value", "is required with casco")
        if self.casco and self.age_years is None:
            raise InvalidCase("age_years", "is required with casco")


@dataclass(kw_only=True, slots=True)
class Employee:
    """A person on the named list for staff accident cover."""

    name: Annotated[str, About("Name")]
    born_on: Annotated[date, About("Born on")]


@dataclass(kw_only=True, slots=True)
class LossYear:
    """One past year of the covers that clause 5.2 prices."""

    claims: Annotated[
        Decimal, About("Claims paid", "PLN", "By any insurer, for events of that year")
    ] = ZERO
    nominal_premium: Annotated[
        Decimal, About("Nominal premium", "PLN", "Before any discount or loading")
    ]

    def _validate(self) -> None:
        if not self.nominal_premium:
            raise InvalidCase("nominal_premium", "must be over 0, as claims are divided by it")


@dataclass(kw_only=True, slots=True)
class QuoteCase:
    """An application. Give either the loss ratios or `loss_record`, or neither."""

    start: Annotated[
        date | None,
        About(
            "Start of cover",
            help="Its first day. With no date, the programme is taken to be in force",
        ),
    ] = None
    concluded_on: Annotated[
        date | None, About("Concluded on", help="The day of the age limit; if absent, the start")
    ] = None
    cargo: Annotated[bool, About("CARGO", help="Goods in domestic transit are included")] = False
    turnover: Annotated[Turnover, About("Planned turnover")] = field(default_factory=Turnover)
    assets: Annotated[Assets, About("Fixed assets")] = field(default_factory=Assets)
    cash_first_risk: Annotated[Decimal, About("Cash on first risk", "PLN", "Sum insured")] = ZERO
    glass: Annotated[Decimal, About("Glass", "PLN", "Sum insured")] = ZERO
    liability_clauses: Annotated[
        Mapping[LiabilityClause, Decimal],
        About("Liability clauses", "PLN", "The limit of each clause", labels=CLAUSE_NAMES),
    ] = field(default_factory=dict)
    vehicles: Annotated[tuple[Vehicle, ...], About("Vehicles")] = ()
    casco_claims: Annotated[
        Decimal, About("Casco claims", "PLN", "Paid by any insurer for last year's events")
    ] = ZERO
    casco_premium: Annotated[
        Decimal, About("Casco premium", "PLN", "Last year's, for casco and assistance")
    ] = ZERO
    employees: Annotated[int, About("Employees", help="How many are insured under NNW")]
    named_employees: Annotated[
        tuple[Employee, ...],
        About(
            "Named employees",
            help="All of them. If absent, all are taken to be under the age limit",
        ),
    ] = ()
    loss_ratio_12m: Annotated[
        Decimal | None, About("Loss ratio over 12 months", "%", _NO_RECORD)
    ] = None
    loss_ratio_24m: Annotated[
        Decimal | None, About("Loss ratio over 24 months", "%", _NO_RECORD)
    ] = None
    loss_ratio_36m: Annotated[
        Decimal | None, About("Loss ratio over 36 months", "%", _NO_RECORD)
    ] = None
    loss_record: Annotated[
        tuple[LossYear, ...],
        About("Loss record", help="In place of the ratios: the last years, the latest first"),
    ] = ()

    def year(self) -> Period:
        """The year of cover, of a policy that has a start."""
        return year_from(cast(date, self.start))

    def holdings(self) -> Held:
        """All that is priced by what is held, not by what is sold, on the first day."""
        held: Held = {
            "book": self.assets.book,
            "appraised_own": self.assets.appraised_own,
            "appraised_lent": self.assets.appraised_lent,
            "cash_first_risk": self.cash_first_risk,
            "glass": self.glass,
            "casco_value": ZERO,
            "accident_vehicles": ZERO,
            "employees": Decimal(self.employees),
        }
        for vehicle, holding in product(self.vehicles, VEHICLE_HOLDINGS):
            held[holding] += vehicle.share_of(holding)
        return held

    def bought_clauses(self) -> list[tuple[LiabilityClause, Decimal]]:
        """Each liability clause that has a limit, with it, in the order of the programme."""
        limits = self.liability_clauses
        return [(code, limits[code]) for code in CLAUSES if limits.get(code)]

    def contract_day(self) -> date:
        """The day on which the ages on the named list are tested."""
        if day := self.concluded_on or self.start:
            return day
        raise InvalidCase("concluded_on", "or start is required with named_employees")

    def named_vehicle(self, place: int) -> tuple[str, Vehicle]:
        """A vehicle with its name, or else its place. One beyond the list starts with no cover."""
        vehicle = self.vehicles[place - 1] if place <= len(self.vehicles) else Vehicle()
        return vehicle.name or f"Vehicle {place}", vehicle

    def named_vehicles(self) -> list[tuple[str, Vehicle]]:
        """Each vehicle in the list, with its name."""
        return [self.named_vehicle(place) for place, _ in enumerate(self.vehicles, start=1)]

    def stated_ratios(self) -> dict[int, Decimal]:
        """The loss ratios that are given, by the months of their window."""
        ratios = (self.loss_ratio_12m, self.loss_ratio_24m, self.loss_ratio_36m)
        windows = zip(STATED_WINDOWS, ratios, strict=True)
        return {months: ratio for months, ratio in windows if ratio is not None}

    def _validate(self) -> None:
        if self.casco_claims and not self.casco_premium:
            raise InvalidCase("casco_premium", "is required, and over 0, with casco_claims")
        if self.loss_record and (stated := self.stated_ratios()):
            raise InvalidCase(f"loss_ratio_{min(stated)}m", "cannot be given with loss_record")
        for few, recent, many, overall in nested(self.stated_ratios()):
            if recent and not overall:
                message = f"cannot be 0, as its months hold the claims of loss_ratio_{few}m"
                raise InvalidCase(f"loss_ratio_{many}m", message)
        if self.start and self.concluded_on and self.concluded_on > self.year().last:
            message = f"{self.concluded_on} is after the year of cover from start, {self.start}"
            raise InvalidCase("concluded_on", message)
        if self.named_employees:
            self._validate_names()

    def _validate_names(self) -> None:
        if (count := len(self.named_employees)) != self.employees:
            raise InvalidCase("named_employees", f"has {count}, but employees is {self.employees}")
        day = self.contract_day()
        for index, employee in enumerate(self.named_employees):
            if employee.born_on >= day:
                message = f"{employee.born_on} is not before the contract, {day}"
                raise InvalidCase(f"named_employees[{index}].born_on", message)


def nested(ratios: dict[int, Decimal]) -> list[tuple[int, Decimal, int, Decimal]]:
    """Each window and its ratio, with each longer window and its ratio."""
    return [
        (few, ratios[few], many, ratios[many]) for few in ratios for many in ratios if few < many
    ]
