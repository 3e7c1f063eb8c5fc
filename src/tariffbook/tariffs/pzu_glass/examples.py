"""A worked case for each calculation, as JSON would hold it."""

QUOTE = {"sector": "private", "sums": {"commercial": 50000, "neon": 12345}}

CLAIM = {
    "sums": {"commercial": 50000, "neon": 12345},
    "paid_before": {"neon": 10000},
    "items": [
        {
            "category": "commercial",
            "value": 18000,
            "dismantling": 1500,
            "transport": 600,
            "lettering": 2400,
            "salvage": 500,
        },
        {"category": "neon", "value": 6000, "repair_cost": 3200},
    ],
}

REFUND = {
    "premium": 3028,
    "start": "1986-03-01",
    "reason": "transfer",
    "ended_on": "1986-10-01",
    "notified_on": "1986-10-06",
}

INCREASE = {
    "sector": "private",
    "start": "1986-03-01",
    "premium": 3028,
    "new_sums": {"commercial": 80000, "neon": 12345},
    "applied_on": "1986-08-31",
    "premium_paid_on": "1986-08-31",
}

REINSTATE = {
    "sector": "private",
    "start": "1986-03-01",
    "sums": {"commercial": 50000, "neon": 12345},
    "paid_before": {"commercial": 22000},
    "reinstated_on": "1986-08-01",
}

RENEW = {
    "sector": "socialised",
    "start": "1986-01-01",
    "sums": {"public": 240000, "scaffolding": 10000},
    "declared_on": "1987-03-02",
}

RECOURSE = {"loss": 25200, "indemnity": 24345, "recoverable": 15000}

DEADLINES = {
    "sector": "private",
    "applied_on": "1986-02-28",
    "premium_paid_on": "1986-02-28",
    "loss_on": "1986-06-14",
    "learned_on": "1986-06-16",
    "reported_on": "1986-06-17",
    "documents_filed_on": "1986-06-25",
    "decision_received_on": "1986-07-10",
    "indemnity_paid_on": "1986-07-15",
    "appealed_on": "1986-07-28",
}
