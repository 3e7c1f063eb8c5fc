"""Small charts for the findings, every point of them worked out by the calculator."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cache

from tariffbook.core.charts import Chart
from tariffbook.core.display import number
from tariffbook.scenarios.catalogue import Entry
from tariffbook.tariffs import calculate, load_tariff, optional_module

WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM = 520, 250, 72, 40, 28, 48
SAMPLES = 240


@dataclass(frozen=True)
class Drawing:
    chart: Chart
    lines: list[str]
    """The SVG path of the curve as adopted, and of any under the other reading."""
    x_ticks: list[tuple[int, str]]
    y_ticks: list[tuple[int, str]]


def charts_of(entry: Entry) -> list[Chart]:
    module = optional_module(entry.tariff, "charts") if entry.kind == "finding" else None
    return list(getattr(module, "CHARTS", {}).get(entry.id, []))


@cache  # Each chart stands on three pages.
def draw(tariff: str, chart: Chart) -> Drawing:
    first, last = chart.x_ticks[0], chart.x_ticks[-1]
    xs = [round(first + Decimal(last - first) * i / SAMPLES, 6) for i in range(SAMPLES + 1)]
    curves = [
        [calculate(tariff, chart.calculation, chart.case(x), chosen).amount or 0 for x in xs]
        for chosen in ({}, *([dict([chart.other_reading])] if chart.other_reading else []))
    ]
    amounts = [amount for curve in curves for amount in curve]
    y_ticks = _round_ticks(int(min(amounts)), int(max(amounts)) + 1)

    def across(x: Decimal | int) -> int:
        return round(LEFT + Decimal(x - first) * (WIDTH - LEFT - RIGHT) / (last - first))

    def down(y: Decimal | int) -> Decimal:
        share = Decimal(y - y_ticks[0]) / (y_ticks[-1] - y_ticks[0])
        return round(HEIGHT - BOTTOM - share * (HEIGHT - BOTTOM - TOP), 1)

    lines = [
        "M" + " ".join(f"{across(x)},{down(y)}" for x, y in zip(xs, curve, strict=True))
        for curve in curves
    ]
    x_marks = [(across(x), number(x)) for x in chart.x_ticks]
    currency = load_tariff(tariff).currency
    y_marks = [(round(down(y)), number(y, unit=currency)) for y in y_ticks]
    return Drawing(chart, lines, x_marks, y_marks)


def _round_ticks(least: int, most: int) -> range:
    steps = (digit * 10**power for power in range(15) for digit in (1, 2, 5))
    step = next(step for step in steps if (most - least) / step <= 5)
    return range(least // step * step, most + step, step)
