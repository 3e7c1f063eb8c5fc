"""The figures, as printed."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal

from tariffbook.authoring import Working, printed


class Parameters:
    in_force_from: date = printed("notice.3", "First day in force", "1986-01-01")
    loss_threshold: Decimal = printed("terms.6.1", "Largest loss that is not paid", "500 PLZ")
    time_to_pay: int = printed("terms.11", "Time to pay the indemnity", "30 days")
    time_for_documents: int = printed("terms.11.1", "Time to file the documents", "14 days")
    time_after_documents: int = printed("terms.11.1", "Time to pay after late documents", "14 days")
    time_after_clarifying: int = printed(
        "terms.11.2", "Time to pay once facts are clear", "14 days"
    )
    time_for_premium: int = printed("terms.13.2.a", "Time to pay a socialised premium", "30 days")
    time_to_report: int = printed("terms.14.1.1", "Time to report a loss", "3 days")
    time_to_list: int = printed("terms.14.1.2", "Time to list the damaged items", "7 days")
    time_to_adjust: int = printed("terms.14.1.3", "Time to begin adjusting", "7 days")
    time_to_complete: int = printed("terms.16.3", "Time to complete an application", "14 days")
    time_to_send_policy: int = printed("terms.17.1", "Time to send the policy", "1 month")
    time_to_object: int = printed("terms.17.2", "Time to object to worse terms", "14 days")
    period: int = printed("terms.18.1", "Period of insurance", "1 year", most="100")
    renewal_notice: int = printed(
        "terms.18.2", "Notice against renewal", "2 months", least="0", most="11"
    )
    time_to_declare: int = printed("terms.18.2", "Time to give the premium's data", "50 days")
    penalty_rate: Decimal = printed("terms.18.2", "Penalty for late data", "5%")
    days_of_grace: int = printed("terms.18.3", "Grace to pay for a renewal", "30 days", least="0")
    time_to_terminate: int = printed("terms.20.1", "Time to terminate after a claim", "1 month")
    termination_notice: int = printed("terms.20.1", "Period of notice", "1 month", least="0")
    time_to_appeal: int = printed("terms.22.1", "Time to appeal", "30 days")
    time_to_answer: int = printed("terms.22.3", "Time to answer an appeal", "30 days")
    wait_for_court: int = printed("terms.23.2", "Wait before going to court", "30 days", least="0")
    least_premium: int = printed("tariff.2.2", "Least premium", "100 PLZ", least="0")
    rates: Mapping[str, tuple[Decimal, Decimal]] = printed(
        "tariff.3",
        "Annual rates",
        {
            "1": ("1.8%", "4.5%"),
            "2": ("2.0%", "5.0%"),
            "3": ("1.3%", "3.3%"),
            "4": ("1.8%", "4.5%"),
            "5": ("4.0%", "10.0%"),
            "6": ("2.5%", "6.3%"),
            "7": ("1.0%", "2.5%"),
            "8": ("2.0%", "5.0%"),
            "9": ("7.0%", "17.5%"),
        },
        columns=("Position", "Socialised", "Private"),
        rows={position: f"Position {position}" for position in "123456789"},
        most="100%",
    )


Work = Working[Parameters]
