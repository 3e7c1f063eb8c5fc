"""The charts of each finding."""

from tariffbook.authoring import Chart

CHARTS = {
    "retail-cliff": [
        Chart(
            "The premium for retail sales with CARGO, and one employee.",
            "quote",
            lambda x: {"cargo": True, "employees": 1, "turnover": {"retail": x * 1_000}},
            "Retail sales, thousand PLN",
            (800, 900, 1_000, 1_100, 1_200),
            "Premium, PLN",
            ("retail-band", "marginal"),
        )
    ],
    "cash-cliffs": [
        Chart(
            "The premium for cash on first risk, and one employee.",
            "quote",
            lambda x: {"employees": 1, "cash_first_risk": x * 1_000},
            "Sum insured, thousand PLN",
            (0, 10, 20, 30),
            "Premium, PLN",
            ("cash-band", "marginal"),
        )
    ],
}
