"""The covers of § 1, and which of them a policy has."""

from decimal import Decimal

from tariffbook.tariffs.concordia_coop.scope.application import QuoteCase, Vehicle

COVERS = {
    "OG": "Fire and other perils",
    "KR": "Burglary, robbery and vandalism",
    "OG30": "Glass",
    "OC": "Liability",
    "EEI": "Electronics",
    "OG16": "Machinery breakdown",
    "CARGO": "Goods in transit",
    "ACK": "Casco",
    "OCK": "Motor liability",
    "ASK": "Assistance",
    "NWK": "Driver and passengers",
    "NNW": "Staff accident",
}

# The clauses of the general terms that a cover includes at no further charge.
EXTENSIONS = {
    "OG": ("OG1", "OG4B", "OG8", "OG10", "OG12", "OG13"),
    "KR": ("KR1", "KR12", "OG10"),
    "EEI": ("EEI1", "EEI101A", "EEI10", "EEI12", "EEI13"),
}


def optional_covers(
    policy: QuoteCase, glass: Decimal, vehicles: tuple[Vehicle, ...]
) -> dict[str, bool]:
    """Whether each optional cover is taken. Those not named here are compulsory."""
    return {
        "OG30": bool(glass),
        "CARGO": policy.cargo,
        "ACK": any(vehicle.casco for vehicle in vehicles),
        "OCK": any(vehicle.motor_liability for vehicle in vehicles),
        "ASK": any(vehicle.assistance and assistance_scope(vehicle) for vehicle in vehicles),
        "NWK": any(vehicle.accident for vehicle in vehicles),
    }


def assistance_scope(vehicle: Vehicle) -> str:
    """Basic OC goes with motor liability cover, and Basic AC with casco."""
    scopes = {"Basic OC": vehicle.motor_liability, "Basic AC": vehicle.casco}
    return " and ".join(scope for scope, applies in scopes.items() if applies)
