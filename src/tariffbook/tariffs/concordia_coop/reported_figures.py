"""What each calculation reports beside its amount."""

from tariffbook.authoring import SHARE, Figure

_ADJUSTMENTS = {
    "adjustable_premium": Figure("Nominal premium under clause 5.2", "PLN"),
    "loss_ratio_12m": Figure("Loss ratio over 12 months", "%"),
    "loss_ratio_24m": Figure("Loss ratio over 24 months", "%"),
    "loss_ratio_36m": Figure("Loss ratio over 36 months", "%"),
    "discount": Figure("Discount", SHARE),
    "loading": Figure("Loading", SHARE),
}

QUOTE_FIGURES = {
    "nominal_premium": Figure("Nominal premium", "PLN"),
    **_ADJUSTMENTS,
    "instalments": Figure("Instalments", "PLN", is_headline=True),
    "burglary_limit": Figure("Burglary limit", "PLN"),
    "covers": Figure(
        "Schedule of covers",
        columns={
            "code": Figure("Code"),
            "cover": Figure("Cover"),
            "limit": Figure("Limit", "PLN"),
            "terms": Figure("Terms"),
        },
        is_headline=True,
    ),
    "vehicles": Figure(
        "Schedule of vehicles",
        columns={
            "vehicle": Figure("Vehicle"),
            "casco": Figure("Casco"),
            "assistance": Figure("Assistance"),
            "accident": Figure("Accident"),
            "motor_liability": Figure("Motor liability"),
        },
        is_headline=True,
    ),
}

SETTLE_FIGURES = {
    **_ADJUSTMENTS,
    "second_half_discount": Figure("Discount in the second half-year", SHARE),
    "advance": Figure("Advance premium", "PLN", is_headline=True),
    "balance": Figure("Balance", "PLN", is_headline=True),
    "owed_by": Figure("Owed by", is_headline=True),
    "settle_by": Figure("Settlement due by", is_headline=True),
    "pay_by": Figure("Payment due by", is_headline=True),
    "apply_by": Figure("Request for refund or credit due by", is_headline=True),
}

CLAIM_FIGURES = {
    "covered": Figure("Covered", is_headline=True),
    "limit": Figure("Limit of the cover", "PLN"),
    "repair_variant": Figure("Settled by", is_headline=True),
    "assistance_scope": Figure("Scope of assistance", is_headline=True),
    "third_party_claims": Figure(
        "Run of claims",
        columns={
            "on": Figure("Event on"),
            "quarter": Figure("Quarter"),
            "clause": Figure("Clause"),
            "claimed": Figure("Claimed", "PLN"),
            "paid": Figure("Paid", "PLN"),
            "sum_left": Figure("Sum left", "PLN"),
            "clause_left": Figure("Clause limit left", "PLN"),
        },
        is_headline=True,
    ),
}
