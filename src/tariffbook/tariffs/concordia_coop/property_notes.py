"""Notes on a loss of property: items that do not fit the policy, or the clause that is named."""

from tariffbook.tariffs.concordia_coop.claim_inputs import PROPERTY_NAMES, ClaimCase, Item
from tariffbook.tariffs.concordia_coop.parameters import Work
from tariffbook.tariffs.concordia_coop.policy_inputs import ASSETS

# An included clause that is not for all property: (what it is for, the kinds that fit).
NARROW_EXTENSIONS = {
    "OG1": ("power surges", ("stock", *ASSETS)),
    "OG4B": ("stock that thaws", ("stock",)),
    "OG8": ("property kept outside", ("stock", *ASSETS)),
    "KR1": ("cash in transit", ("cash",)),
}


def show_extension(under: str, case: ClaimCase, work: Work) -> None:
    """The included clause that the claim names, and any item that it is not meant for."""
    if case.extension:
        work.show(under, "Clause {extension} is included, within its own limit")
    if case.extension in NARROW_EXTENSIONS:
        purpose, kinds = NARROW_EXTENSIONS[case.extension]
        text = (
            "Clause {extension} is for {purpose}, and does not fit item {place} ({kind}), "
            "which is judged without it"
        )
        for place, item in enumerate(case.items, start=1):
            if item.kind not in kinds:
                work.note(under, text, purpose=purpose, place=place, kind=PROPERTY_NAMES[item.kind])


def warn_of_theft(covered: list[Item], case: ClaimCase, work: Work) -> None:
    """Facts that decide nothing under this peril, though they would under another."""
    if case.extension == "KR1" and case.cover != "robbery":
        text = "Clause KR1 is for cash in transit; in {cover}, cash is taken to be stored"
        work.note("3.B.5", text)
    if any(item.loss > item.worth() for item in covered):
        work.note("3.B.1", "A loss above the appraised value is counted: only fire stops at it")
    warn_of_values(covered, case, work)


def warn_of_values(covered: list[Item], case: ClaimCase, work: Work) -> None:
    """More of a kind of property is claimed than the policy declares in all."""
    bases = case.bases()
    if case.holdings()["cash_first_risk"]:
        del bases["cash"]  # A sum on first risk is meant to be less than there is.
    for kind, base in bases.items():
        if (value := sum(item.worth() for item in covered if item.kind == kind)) > base:
            text = (
                'Items of the kind "{kind}" come to {value:PLN}, above the whole {base:PLN} that '
                "the policy declares for it. They are counted as given"
            )
            work.note("5.2", text, kind=PROPERTY_NAMES[kind], value=value, base=base)
