"""What a tariff says of a chart for one of its findings. The site draws it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from decimal import Decimal


@dataclass(frozen=True)
class Chart:
    """The amount of a calculation, as one input runs from the first tick to the last."""

    caption: str
    calculation: str
    case: Callable[[Decimal], Mapping[str, object]]
    x_label: str
    x_ticks: tuple[int, ...]
    y_label: str
    other_reading: tuple[str, str] | None = None
