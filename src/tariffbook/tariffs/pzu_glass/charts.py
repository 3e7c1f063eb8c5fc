"""The charts of each finding."""

from tariffbook.authoring import Chart

CHARTS = {
    "threshold-cliff": [
        Chart(
            "The indemnity for one shop window, by its value.",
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
