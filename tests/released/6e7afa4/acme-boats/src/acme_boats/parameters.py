"""The figures, as printed."""

from collections.abc import Mapping
from decimal import Decimal

from tariffbook.authoring import Band, Working, printed


class Parameters:
    base_premiums: Mapping[Band, Decimal] = printed(
        "2",
        "Base premiums",
        {"up to 8 metres": "£125", "9 to 12 metres": "£260", "13 to 20 metres": "£1,150"},
        columns=("Length", "Base premium"),
    )
    racing_rate: Decimal = printed("3", "Racing surcharge", "12.5%")
    discount_years: int = printed("4", "Claim-free years for the discount", "3 years")
    discount_rate: Decimal = printed("4", "Claim-free discount", "10%", most="100%")


Work = Working[Parameters]
