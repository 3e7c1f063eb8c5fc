"""A made-up motor tariff, shaped like a real manual: many territories, a grid, and classes."""

from itertools import islice, product

SOUNDS = ("al", "bor", "dun", "esk", "gor", "il", "kam", "lun")
NAMES = ["".join(parts).title() for parts in islice(product(SOUNDS, repeat=3), 365)]
# Alalal has 0.60 and 0.50, Alalbor 0.67 and 0.55, and so on.
TERRITORIES = [
    (name, f"{(60 + 7 * place % 140) / 100:.2f}", f"{(50 + 5 * place % 75) / 100:.2f}")
    for place, name in enumerate(NAMES)
]
GRID = [
    ("Age \\ Experience", "0", "1-2", "3 to 9", "10 or more"),
    ("16-21", "1.93", "1.87", "1.66", ""),
    ("22-29", "1.79", "1.69", "1.08", "1.01"),
    ("30 or more", "1.63", "1.59", "0.99", "0.93"),
]
CLASSES = [("M", "145%", "0"), ("0", "130%", "1"), ("1", "0%", "2"), ("2", "-5%", "2")]
BY_CLASS = {row[0]: row[1:] for row in CLASSES}
POWERS = [("up to 50", "0.6"), ("over 50 to 70", "1.0"), ("over 70", "1.2")]
TERMS = [("3", "0.5"), ("6", "0.8"), ("9", "1.0"), ("10", "1.0"), ("12", "1.0")]
PROJECT = '[project]\nname = "motor"\nentry-points."tariffbook.tariffs".motor = "motor"'
CODE = '''"""A made-up motor tariff."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Annotated, Literal

from tariffbook.authoring import About, Calculation, Currency, Figure, Tariff

from .parameters import Class, Parameters


@dataclass(kw_only=True)
class Risk:
    territory: Annotated[str, About("Territory")]
    vehicle: Annotated[Literal["car", "tractor"], About("Vehicle")] = "car"
    age: Annotated[int, About("Age", "years")]
    experience: Annotated[int, About("Experience", "years")]
    grade: Annotated[Class, About("Class")]
    power: Annotated[Decimal, About("Power")]
    term: Annotated[int, About("Term", "months")]


def premium(case: Risk, work):
    printed = work.printed
    work.add("1", printed.base, "Base premium")
    cars, tractors = work.look_up(printed.territories, case.territory)
    work.multiply("2", tractors if case.vehicle == "tractor" else cars, "In {territory}")
    work.multiply("3", work.look_up(printed.drivers, case.age, case.experience), "Driver")
    loading, following = work.look_up(printed.classes, case.grade)
    work.add("4", work.total * loading, "Class {grade}: {loading}", loading=loading)
    work.report(following=following)
    work.multiply("5", work.look_up(printed.powers, case.power), "Power")
    work.multiply("6", work.look_up(printed.terms, case.term), "Term")
    work.round("1")


TARIFF = Tariff(
    title="Motor",
    issuer="Nobody",
    validity="Always",
    currency=Currency("GBP", "£", decimal_mark="."),
    parameters=Parameters,
    calculations={
        "quote": Calculation(
            summary="The premium",
            rule=premium,
            amount="Premium",
            figures={"following": Figure("Next class")},
            example=dict(territory="Alalal", age=30, experience=10, grade="1", power=60, term=12),
        )
    },
)
'''
PARAMETERS = f"""from collections.abc import Mapping
from decimal import Decimal
from typing import Literal

from tariffbook.authoring import Band, printed

Class = Literal["M", "0", "1", "2"]


class Parameters:
    base: Decimal = printed("1", "Base premium", "£1,000")
    territories: Mapping[str, tuple[Decimal, Decimal]] = printed(
        "2", "Territory factors", file="tables/territories.csv"
    )
    drivers: Mapping[tuple[Band, Band], Decimal] = printed(
        "3", "Driver factors", file="tables/drivers.csv", columns=("Age", "Experience", "Factor")
    )
    classes: Mapping[Class, tuple[Decimal, Class]] = printed(
        "4", "Classes", {BY_CLASS}, columns=("Class", "Loading", "Next")
    )
    powers: Mapping[Band, Decimal] = printed(
        "5", "Power factors", {dict(POWERS)}, columns=("Power", "Factor")
    )
    terms: Mapping[int, Decimal] = printed(
        "6", "Term factors", {dict(TERMS)}, columns=("Months", "Factor"), interpolate=True
    )
"""


def lines(rows, between, before=""):
    return "".join(f"{before}{between.join(row)}{before and ' |'}\n" for row in rows)


def rule(clause, title, text, inputs, *rows):
    """The base risk costs 1 000 x 0.60 x 0.93 = 558. Each row changes some of its inputs."""
    givens = "".join(f"      And the {name} is <{name}>\n" for name in inputs.split())
    examples = [(*inputs.split(), "premium"), *(row for row in rows if row[-1] != "refused")]
    refused = "".join(
        f"\n    Scenario: Not for {' and '.join(row[:-1])}\n"
        + "".join(
            f"      Given the {n} is {v}\n" for n, v in zip(inputs.split(), row, strict=False)
        )
        + "      When the premium is calculated\n"
        + f"      Then the case is refused under clause {clause}\n"
        for row in rows
        if row[-1] == "refused"
    )
    return (
        f"\n  @clause.motor/{clause}\n  Rule: {title}\n    {text}\n\n"
        f"    Scenario Outline: Clause {clause}\n{givens.replace('And', 'Given', 1)}"
        "      When the premium is calculated\n      Then the premium is <premium>\n\n"
        f"      Examples:\n{lines(examples, ' | ', '        | ')}{refused}"
    )


def restated(*rows):
    return "It is in this table.\n\n" + lines(rows, " | ", "    | ").rstrip()


FEATURE = (
    """Feature: Motor

  Background:
    Given the motor tariff
    And the territory is "Alalal"
    And the age is 30
    And the experience is 10
    And the class is 1
    And the power is 60
    And the term is 12
"""
    + rule("1", "The base premium is £1,000", "It is rounded last.", "age", ("40", "558.00"))
    + rule(
        *("2", "Territory", "The factor is in the table Territory factors.", "territory vehicle"),
        *[
            ("Alalbor", "car", "623.10"),
            ("Alalal", "tractor", "465.00"),
            ("Paris", "car", "refused"),
        ],
    )
    + rule(
        *("3", "Driver", "The factor is in the table Driver factors.", "age experience"),
        *[("21", "2", "1122.00"), ("22", "3", "648.00"), ("20", "10", "refused")],
    )
    + rule(
        *("4", "Class", restated(("Class", "Loading", "Next"), *CLASSES), "class"),
        *[("M", "1367.10"), ("0", "1283.40"), ("1", "558.00"), ("2", "530.10")],
    )
    + """
    Scenario Outline: The next class
      Given the class is <class>
      When the premium is calculated
      Then the next class is <next>

      Examples:
"""
    + lines([("class", "next"), *((row[0], row[2]) for row in CLASSES)], " | ", "        | ")
    + rule(
        *("5", "Power", restated(("Power", "Factor"), *POWERS), "power"),
        *[("50", "334.80"), ("50.5", "558.00"), ("70", "558.00"), ("70.5", "669.60")],
    )
    + rule(
        *("6", "Term", restated(("Months", "Factor"), *TERMS), "term"),
        *[("3", "279.00"), ("4", "334.80"), ("6", "446.40"), ("8", "520.80"), ("9", "558.00")],
        *[("10", "558.00"), ("12", "558.00"), ("2", "refused"), ("13", "refused")],
    )
)
PASSAGES = [
    "The base premium is £1,000.\n",
    "The territory sets a factor.\n",
    "So do the driver's age and experience.\n" + lines(GRID, "\t"),
    "The class sets a loading.\n" + lines([("Class", "Loading", "Next"), *CLASSES], "\t"),
    "Power sets a factor.\n" + lines([("Power", "Factor"), *POWERS], "\t"),
    "So does the term, pro rata between rows.\n" + lines([("Months", "Factor"), *TERMS], "\t"),
]


def files(more_territories=()):
    territories = [("Territory", "Cars", "Tractors"), *TERRITORIES, *more_territories]
    passages = [PASSAGES[0], PASSAGES[1] + lines(territories, "\t"), *PASSAGES[2:]]
    listing, first = 'format = 2\ntitle = "Motor"\nlanguage = "en"\n\n[clauses]\n', 1
    for clause, passage in enumerate(passages, 1):
        last = first + passage.count("\n") - 1
        listing += f'"{clause}" = {{ cited = "{clause}", lines = "{first}-{last}" }}\n'
        first = last + 1
    return {
        "pyproject.toml": PROJECT,
        "src/motor/__init__.py": CODE,
        "src/motor/parameters.py": PARAMETERS,
        "src/motor/tables/territories.csv": lines(territories, ","),
        "src/motor/tables/drivers.csv": lines(GRID, ","),
        "features/motor/original.txt": "".join(passages),
        "features/motor/original.toml": listing,
        "features/motor/01-motor.feature": FEATURE,
    }
