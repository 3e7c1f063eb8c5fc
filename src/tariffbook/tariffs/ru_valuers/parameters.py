"""The rates and ranges, as printed."""

from collections.abc import Mapping
from decimal import Decimal

from tariffbook.authoring import Band, Range, Working, printed
from tariffbook.tariffs.ru_valuers.inputs import LABELS, Circumstance

Scale = Mapping[Band, Range]


class Parameters:
    individual_rate: Decimal = printed("1.1", "Base rate for an individual", "1.00%")
    individual_base_sum: Decimal = printed(
        "1.1", "Base sum insured for an individual", "1 000 000 RUB", least="1"
    )
    firm_rate: Decimal = printed("1.2", "Base rate for a firm", "0.60%")
    firm_base_sum: Decimal = printed(
        "1.2", "Base sum insured for a firm", "5 000 000 RUB", least="1"
    )
    individual_sum_coefficients: Scale = printed(
        "2.1.1",
        "Sum coefficients for an individual",
        {
            "0.3 to 0.5": "1.75 to 1.38",
            "0.5 to 1.0": "1.38 to 1.00",
            "1.0 to 2.0": "1.00 to 0.73",
            "2.0 to 3.0": "0.73 to 0.60",
            "3.0 to 5.0": "0.60 to 0.47",
            "5.0 to 10.0": "0.47 to 0.34",
            "10.0 to 50.0": "0.34 to 0.16",
            "over 50.0": "0.16 to 0.06",
        },
        columns=("Ratio", "Coefficient"),
    )
    firm_sum_coefficients: Scale = printed(
        "2.1.2",
        "Sum coefficients for a firm",
        {
            "0.3 to 0.5": "1.92 to 1.48",
            "0.5 to 1.0": "1.48 to 1.00",
            "1.0 to 2.0": "1.00 to 0.68",
            "2.0 to 3.0": "0.68 to 0.56",
            "3.0 to 5.0": "0.56 to 0.39",
            "5.0 to 10.0": "0.39 to 0.28",
            "10.0 to 50.0": "0.28 to 0.20",
            "over 50.0": "0.20 to 0.10",
        },
        columns=("Ratio", "Coefficient"),
    )
    instalments: Range = printed("2.3", "Coefficient for instalments", "1.0 to 1.2")
    per_event_limit: Range = printed("2.4", "Coefficient for a limit per event", "0.4 to 1.0")
    non_aggregate: Range = printed("2.5", "Coefficient for a non-aggregate sum", "1.0 to 3.0")
    exclusions: Range = printed("2.6", "Coefficient for changed exclusions", "0.3 to 3.0")
    force_majeure: Range = printed("2.7", "Coefficient for force majeure", "1.0 to 5.0")
    indirect_losses: Range = printed("2.8", "Coefficient for indirect losses", "1.0 to 5.0")
    circumstances: Mapping[Circumstance, Range] = printed(
        "2.9",
        "Coefficients for the circumstances of the risk",
        {
            "experience": "0.2 to 3.0",
            "specialisation": "0.2 to 3.0",
            "claims_history": "0.3 to 2.5",
            "staff": "1.0 to 1.5",
            "other": "0.1 to 5.0",
        },
        columns=("Circumstance", "Coefficient"),
        rows=LABELS,
    )


Work = Working[Parameters]
