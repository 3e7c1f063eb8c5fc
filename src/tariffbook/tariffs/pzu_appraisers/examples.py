"""A worked case for each calculation, as JSON would hold it."""

QUOTE = {
    "guarantee_sum": 100000,
    "net_revenue": 600000,
    "claim_free_years": 9,
    "continuation": True,
    "recourse_waiver": True,
}
