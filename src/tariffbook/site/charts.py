"""Small charts for the findings, every point of them worked out by the calculator."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cache, partial

from tariffbook.core.display import number
from tariffbook.tariffs import calculate

WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM = 520, 250, 72, 40, 28, 48
SAMPLES = 240


@dataclass(frozen=True)
class Chart:
    caption: str
    tariff: str
    calculation: str
    case: Callable[[Decimal], Mapping[str, object]]
    x_label: str
    x_ticks: tuple[int, ...]
    y_label: str
    other_reading: tuple[str, str] | None = None


@dataclass(frozen=True)
class Drawing:
    chart: Chart
    lines: list[tuple[str, str]]
    """The name and SVG path of each curve."""
    x_ticks: list[tuple[int, str]]
    y_ticks: list[tuple[int, str]]


def _valuer(insured: str, millions: Decimal) -> Mapping[str, object]:
    return {"insured": insured, "sum_insured": millions * 1_000_000}


CHARTS: dict[str, list[Chart]] = {
    "finding.pzu-appraisers/revenue-cliffs": [
        Chart(
            "The premium for a guarantee sum of 100 000 EUR rises in steps with revenue.",
            "pzu-appraisers",
            "quote",
            lambda x: {"guarantee_sum": 100_000, "net_revenue": x * 1_000_000},
            "Net revenue, million PLN",
            (0, 10, 20, 30, 40, 50, 60),
            "Premium, PLN",
        )
    ],
    "finding.ru-valuers/falling-premium": [
        Chart(
            f"{who} premium for a year, by the sum insured.",
            "ru-valuers",
            "quote",
            partial(_valuer, insured),
            "Sum insured, million RUB",
            ticks,
            "Premium, RUB",
            ("interpolation", "geometric"),
        )
        for who, insured, ticks in (
            ("An individual's", "individual", (30, 35, 40, 45, 50)),
            ("A firm's", "organisation", (22, 23, 24, 25, 26)),
        )
    ],
    "finding.concordia-coop/retail-cliff": [
        Chart(
            "The premium for retail sales with CARGO, and one employee.",
            "concordia-coop",
            "quote",
            lambda x: {"cargo": True, "employees": 1, "turnover": {"retail": x * 1_000}},
            "Retail sales, thousand PLN",
            (800, 900, 1_000, 1_100, 1_200),
            "Premium, PLN",
            ("retail-band", "marginal"),
        )
    ],
    "finding.concordia-coop/cash-cliffs": [
        Chart(
            "The premium for cash on first risk, and one employee.",
            "concordia-coop",
            "quote",
            lambda x: {"employees": 1, "cash_first_risk": x * 1_000},
            "Sum insured, thousand PLN",
            (0, 10, 20, 30),
            "Premium, PLN",
            ("cash-band", "marginal"),
        )
    ],
    "finding.pzu-glass/threshold-cliff": [
        Chart(
            "The indemnity for one shop window, by its value.",
            "pzu-glass",
            "claim",
            lambda x: {
                "sums": {"commercial": 50_000},
                "items": [{"category": "commercial", "value": x}],
            },
            "Loss, PLZ",
            (200, 400, 600, 800),
            "Indemnity, PLZ",
        )
    ],
}


@cache  # Each chart stands on three pages.
def draw(chart: Chart) -> Drawing:
    first, last = chart.x_ticks[0], chart.x_ticks[-1]
    xs = [round(first + Decimal(last - first) * i / SAMPLES, 6) for i in range(SAMPLES + 1)]
    readings: dict[str, dict[str, str]] = {"as adopted": {}}
    if chart.other_reading:
        readings["=".join(chart.other_reading)] = dict([chart.other_reading])
    curves = {
        name: [
            calculate(chart.tariff, chart.calculation, chart.case(x), chosen).amount or 0
            for x in xs
        ]
        for name, chosen in readings.items()
    }
    amounts = [amount for curve in curves.values() for amount in curve]
    y_ticks = _round_ticks(int(min(amounts)), int(max(amounts)) + 1)

    def across(x: Decimal | int) -> int:
        return round(LEFT + Decimal(x - first) * (WIDTH - LEFT - RIGHT) / (last - first))

    def down(y: Decimal | int) -> Decimal:
        share = Decimal(y - y_ticks[0]) / (y_ticks[-1] - y_ticks[0])
        return round(HEIGHT - BOTTOM - share * (HEIGHT - BOTTOM - TOP), 1)

    lines = [
        (name, "M" + " ".join(f"{across(x)},{down(y)}" for x, y in zip(xs, curve, strict=True)))
        for name, curve in curves.items()
    ]
    x_marks = [(across(x), number(x)) for x in chart.x_ticks]
    return Drawing(chart, lines, x_marks, [(round(down(y)), number(y)) for y in y_ticks])


def _round_ticks(least: int, most: int) -> range:
    steps = (digit * 10**power for power in range(15) for digit in (1, 2, 5))
    step = next(step for step in steps if (most - least) / step <= 5)
    return range(least // step * step, most + step, step)
