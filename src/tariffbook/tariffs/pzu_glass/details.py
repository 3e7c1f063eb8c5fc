"""What each calculation reports beside its amount."""

from tariffbook.authoring import SHARE, Figure

QUOTE = {
    "lines": Figure(
        "Rated lines",
        columns={
            "category": Figure("Category"),
            "position": Figure("Position"),
            "sum": Figure("Sum", "PLZ"),
            "rate": Figure("Rate", SHARE),
            "premium": Figure("Annual premium", "PLZ"),
        },
    )
}
CLAIM = {
    "loss": Figure("Loss counted", "PLZ"),
    "denied_under": Figure("Denied under", is_headline=True),
    "may_be_reduced": Figure("PZU may pay less"),
    "categories": Figure(
        "Paid by category",
        columns={
            "category": Figure("Category"),
            "loss": Figure("Loss", "PLZ"),
            "paid": Figure("Paid", "PLZ"),
            "sum_left": Figure("Sum left", "PLZ"),
        },
        is_headline=True,
    ),
}
REFUND = {"unused_days": Figure("Unused days")}
_NEW_YEAR = {
    "new_premium": Figure("New annual premium", "PLZ"),
    "new_start": Figure("First day of the new year", is_headline=True),
    "new_end": Figure("Last day of the new year", is_headline=True),
}
INCREASE = {**_NEW_YEAR, **REFUND, "credit": Figure("Credit", "PLZ"), **QUOTE}
RENEW = {
    "outcome": Figure("Contract", is_headline=True),
    **_NEW_YEAR,
    "new_terms_from": Figure("Changed terms apply from", is_headline=True),
    "left_to_pay": Figure("Left to pay", "PLZ", is_headline=True),
    "penalty": Figure("Penalty", "PLZ"),
    **QUOTE,
}
RECOURSE = {
    "policyholder_share": Figure("The policyholder recovers", "PLZ", is_headline=True),
    "may_be_limited": Figure("PZU may limit its recourse"),
    "may_be_reclaimed": Figure("PZU may reclaim the indemnity"),
}
DEADLINES = {
    "timeline": Figure(
        "Timeline",
        columns={
            "when": Figure("When"),
            "who": Figure("Who"),
            "what": Figure("What"),
            "clause": Figure("Clause"),
        },
        is_headline=True,
    )
}
