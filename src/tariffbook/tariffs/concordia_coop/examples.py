"""A worked case for each calculation, as JSON would hold it."""

QUOTE = {
    "start": "2017-01-01",
    "cargo": True,
    "turnover": {"retail": 2000000},
    "assets": {"appraised_own": 1000000},
    "liability_clauses": {"5": 40000},
    "employees": 10,
    "loss_ratio_12m": 55,
}

SETTLE = {
    "policy": QUOTE,
    "quarters": [
        {"retail": 2000000},
        {"retail": 2100000},
        {"retail": 2300000},
        {"retail": 2400000},
    ],
    "changes": [
        {"on": "2017-08-08", "item": "appraised_own", "by": 250000},
        {"on": "2017-10-20", "item": "employees", "by": 2},
    ],
    "loss_ratio_first_half": 120,
    "received_on": "2018-01-22",
}

CLAIM = {
    "policy": QUOTE,
    "cover": "liability",
    "third_party_claims": [
        {"on": "2017-02-10", "amount": 70000},
        {"on": "2017-03-20", "amount": 45000, "clause": "5"},
        {"on": "2017-05-08", "amount": 25000, "clause": "5"},
    ],
}
