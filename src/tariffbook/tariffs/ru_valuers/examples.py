"""A worked case for each calculation, as JSON would hold it."""

QUOTE = {
    "insured": "individual",
    "sum_insured": 1500000,
    "term_months": 18,
    "coefficients": {"experience": "0.8"},
}

CORRIDOR = {
    "insured": "individual",
    "sum_insured": 1500000,
    "term_months": 18,
    "features": ["instalments"],
    "charged": 15570,
}
