"""The charts of each finding."""

from tariffbook.authoring import Chart

CHARTS = {
    "revenue-cliffs": [
        Chart(
            "The premium for a guarantee sum of 100 000 EUR rises in steps with revenue.",
            "quote",
            lambda x: {"guarantee_sum": 100_000, "net_revenue": x * 1_000_000},
            "Net revenue, million PLN",
            (0, 10, 20, 30, 40, 50, 60),
            "Premium, PLN",
        )
    ],
}
