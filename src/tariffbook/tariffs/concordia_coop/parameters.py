"""The rates, limits and periods, as printed."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal

from tariffbook.authoring import Band, Working, printed
from tariffbook.tariffs.concordia_coop.scope.application import LINE_NAMES

PremiumsByLimit = Mapping[Decimal, Decimal]
_BY_LIMIT = ("Limit", "Premium")


class Parameters:
    cash_outside_safe_limit: Decimal = printed(
        "3.B.3", "Limit for cash outside a safe", "3 000 PLN"
    )
    burglary_multiple: Decimal = printed("3.B.4", "Burglary limit, in advance premiums", "3")
    liability_sum: Decimal = printed("3.D.1", "Liability sum for each quarter", "100 000 PLN")
    most_casco_age: Decimal = printed("3.H.1", "Most time in use for casco", "15 years")
    most_workshop_age: Decimal = printed("3.H.2", "Most time in use for a workshop", "10 years")
    least_casco_value: Decimal = printed("3.H.3", "Least value for casco", "5 000 PLN")
    most_assisted_weight: Decimal = printed("3.I.1", "Heaviest lorry with assistance", "3.5 tonnes")
    assistance_sum: Decimal = printed("3.I.3", "Assistance sum for each event", "5 000 PLN")
    vehicle_accident_sum: Decimal = printed("3.J", "Sum for a driver or passenger", "10 000 PLN")
    age_limit: int = printed("3.K.3", "Age limit for employees", "70 years", most="150")
    staff_accident_sum: Decimal = printed("3.K.6", "Sum for each risk of an employee", "5 000 PLN")

    term: int = printed("4.1", "Term of cover", "12 months")
    instalment_count: int = printed("4.2", "Number of instalments", "4", most="366")
    time_to_settle: int = printed("4.4", "Time to settle the premium", "1 month")
    quarter_share: Decimal = printed("4.4.1", "Share of its level that a quarter pays on", "0.25")
    time_to_pay: int = printed("4.4.4", "Time to pay a shortfall", "21 days")
    time_to_apply: int = printed("4.4.5", "Time to ask for an overpayment", "21 days")

    retail_rates: Mapping[Band, tuple[Decimal, Decimal]] = printed(
        "5.2",
        "Rates on retail sales",
        {"up to 1 000 000 PLN": ("0.16%", "0.13%"), "over 1 000 000 PLN": ("0.14%", "0.11%")},
        columns=("Retail sales", "Rate", "Without CARGO"),
    )
    turnover_rates: Mapping[str, tuple[Decimal, Decimal | None]] = printed(
        "5.2",
        "Rates on other turnover",
        {
            "wholesale": ("0.07%", "0.05%"),
            "production": ("0.07%", "0.05%"),
            "machinery": ("0.045%", "none"),
            "transport_hotel": ("0.07%", "none"),
            "non_business": ("0.7%", "none"),
        },
        columns=("Turnover", "Rate", "Without CARGO"),
        rows=LINE_NAMES,
    )
    asset_rates: Mapping[str, Decimal] = printed(
        "5.2",
        "Rates on fixed assets",
        {"book": "0.7%", "appraised_own": "0.13%", "appraised_lent": "0.22%"},
        columns=("Fixed assets", "Rate"),
        rows=LINE_NAMES,
    )
    cash_receipts_rate: Decimal = printed("5.2", "Rate on cash receipts", "0.037%")
    cash_rates: Mapping[Decimal, Decimal] = printed(
        "5.2",
        "Rates for cash on first risk",
        {"10 000 PLN": "1.00%", "20 000 PLN": "0.70%", "30 000 PLN": "0.55%"},
        columns=("Sum insured up to", "Rate"),
    )
    glass_rate: Decimal = printed("5.2", "Rate for glass", "1.2%")
    tenant_premiums: PremiumsByLimit = printed(
        "5.2",
        "Premiums for tenant's liability",
        {
            "20 000 PLN": "80 PLN",
            "40 000 PLN": "120 PLN",
            "60 000 PLN": "150 PLN",
            "100 000 PLN": "200 PLN",
        },
        columns=_BY_LIMIT,
    )
    goods_in_care_premiums: PremiumsByLimit = printed(
        "5.2",
        "Premiums for goods in care",
        {
            "20 000 PLN": "150 PLN",
            "40 000 PLN": "280 PLN",
            "60 000 PLN": "380 PLN",
            "100 000 PLN": "450 PLN",
        },
        columns=_BY_LIMIT,
    )
    employer_premiums: PremiumsByLimit = printed(
        "5.2",
        "Premiums for employer's liability",
        {
            "20 000 PLN": "160 PLN",
            "40 000 PLN": "200 PLN",
            "60 000 PLN": "320 PLN",
            "100 000 PLN": "550 PLN",
        },
        columns=_BY_LIMIT,
    )
    hotelier_premiums: PremiumsByLimit = printed(
        "5.2",
        "Premiums for hotelier's liability",
        {
            "20 000 PLN": "150 PLN",
            "30 000 PLN": "200 PLN",
            "40 000 PLN": "250 PLN",
            "50 000 PLN": "300 PLN",
        },
        columns=_BY_LIMIT,
    )
    product_premiums: PremiumsByLimit = printed(
        "5.2",
        "Premiums for product liability",
        {
            "20 000 PLN": "200 PLN",
            "40 000 PLN": "260 PLN",
            "60 000 PLN": "350 PLN",
            "100 000 PLN": "500 PLN",
        },
        columns=_BY_LIMIT,
    )

    casco_rates: Mapping[str, Decimal] = printed(
        "5.3",
        "Casco rates",
        {"clean": "2.50%", "light": "3.50%", "heavy": "5.50%"},
        columns=("Last year's casco claims", "Rate"),
        rows={"clean": "No claims", "light": "Light claims", "heavy": "Heavy claims"},
    )
    heavy_claims_multiple: Decimal = printed("5.3", "Heavy claims, in casco premiums", "3")
    accident_premiums: Mapping[str, Decimal] = printed(
        "5.3",
        "Premiums for accident cover",
        {"accident_vehicles": "52 PLN", "employees": "32 PLN"},
        columns=("Insured", "Premium for each"),
        rows=LINE_NAMES,
    )

    discount_window: int = printed("5.4.1", "Window for the yearly discount", "12 months")
    discounts: Mapping[Decimal, Decimal] = printed(
        "5.4.1",
        "Discounts for the last year",
        {"50%": "30%", "60%": "20%", "70%": "15%", "80%": "10%"},
        columns=("Loss ratio under", "Discount"),
        most="100%",
    )
    long_record_ratio: Decimal = printed("5.4.2", "Loss ratio that a long record is under", "50%")
    long_record_discounts: Mapping[int, Decimal] = printed(
        "5.4.2",
        "Discounts for a long record",
        {"24 months": "40%", "36 months": "50%"},
        columns=("Window", "Discount"),
        most="100%",
    )
    cut_after: int = printed("5.4.3", "Time after which a discount is reviewed", "6 months")
    cut_ratio: Decimal = printed("5.4.3", "Loss ratio above which a discount is cut", "100%")
    discount_cut: Decimal = printed("5.4.3", "Cut in the discount", "50%", most="100%")
    cut_lasts: int = printed("5.4.3", "Time for which a discount is cut", "6 months")
    loading_window: int = printed("5.4.4", "Window for the loading", "12 months")
    loadings: Mapping[Band, Decimal] = printed(
        "5.4.4",
        "Loadings for the last year",
        {"201% to 300%": "50%", "301% to 400%": "70%", "over 401%": "100%"},
        columns=("Loss ratio", "Loading"),
    )

    in_force_from: date = printed("6", "First day of the programme", "2016-06-20")


Work = Working[Parameters]
