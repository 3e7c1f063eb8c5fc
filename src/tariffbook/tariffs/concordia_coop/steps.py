"""Phrases for the concordia-coop tariff."""

from tariffbook.authoring import given, then, when
from tariffbook.tariffs.concordia_coop.cover_terms.loss import CLAIM_FORMS

_POLICY = (
    given("cover starts on {start}"),
    given("the contract is concluded on {concluded_on}"),
    given("CARGO is included", {"cargo": True}),
    given("CARGO is not included", {"cargo": False}),
    given("planned retail sales of {turnover.retail}"),
    given("planned wholesale sales of {turnover.wholesale}"),
    given("planned production sales of {turnover.production}"),
    given("planned machinery depot sales of {turnover.machinery}"),
    given("planned transport and hotel sales of {turnover.transport_hotel}"),
    given("planned non-business income of {turnover.non_business}"),
    given("planned cash receipts of {turnover.cash_receipts}"),
    given("this planned turnover:", table="turnover"),
    given("assets at book value of {assets.book}"),
    given("appraised assets lent out of {assets.appraised_lent}"),
    given("appraised assets in own use of {assets.appraised_own}"),
    given("these fixed assets:", table="assets"),
    given("cash insured on first risk for {cash_first_risk}"),
    given("glass insured for {glass}"),
    given("these liability clauses:", table="liability_clauses"),
    given("these vehicles:", table="vehicles"),
    given("last year's casco claims of {casco_claims}"),
    given("last year's casco premium of {casco_premium}"),
    given("{employees} insured employee(s)"),
    given("these named employees:", table="named_employees"),
    given("a 12-month loss ratio of {loss_ratio_12m}"),
    given("a 24-month loss ratio of {loss_ratio_24m}"),
    given("a 36-month loss ratio of {loss_ratio_36m}"),
    given("this loss record, the latest year first:", table="loss_record"),
)

_QUOTE = (
    when("the premium is quoted", "quote"),
    then("the premium is {amount}", of="quote"),
    then("the nominal premium is {nominal_premium}"),
    then("the nominal premium for property and liability is {adjustable_premium}"),
    then("the 12-month loss ratio is {loss_ratio_12m}"),
    then("the 24-month loss ratio is {loss_ratio_24m}"),
    then("the 36-month loss ratio is {loss_ratio_36m}"),
    then("the discount is {discount}"),
    then("the loading is {loading}"),
    then("the instalments are {instalments}"),
    then("the burglary limit is {burglary_limit}"),
    then("the schedule of covers is:", table="covers"),
    then("the schedule of covers includes:", table="covers", is_whole=False),
    then("the schedule of vehicles is:", table="vehicles"),
)

_SETTLE = (
    given("these yearly levels of turnover at the ends of the quarters:", table="quarters"),
    given("these changes during the year:", table="changes"),
    given("a loss ratio of {loss_ratio_first_half} in the first half-year"),
    given("the settlement is received on {received_on}"),
    when("the year is settled", "settle", within="policy"),
    then("the final premium is {amount}", of="settle"),
    then("the discount in the second half-year is {second_half_discount}"),
    then("the advance was {advance}"),
    then("the balance is {balance}"),
    then("the balance is owed by the policyholder", {"owed_by": "policyholder"}),
    then("the balance is owed by the insurer", {"owed_by": "insurer"}),
    then("nothing is owed", {"owed_by": "nobody"}),
    then("the last day to settle is {settle_by}"),
    then("the last day to pay is {pay_by}"),
    then("the last day to ask for a refund or credit is {apply_by}"),
)

_CLAIM = (
    given("a claim under the {cover} cover"),
    given("the loss occurred on {occurred_on}"),
    given("the loss occurred abroad", {"abroad": True}),
    given("the loss occurred in Poland", {"abroad": False}),
    given("a loss of {loss}"),
    given("these items were damaged or taken:", table="items"),
    given("these third-party claims, in order of payment:", table="third_party_claims"),
    given("these people were injured:", table="injured"),
    given("the claim is for vehicle {vehicle}"),
    given("the loss falls under clause {extension} of the general terms"),
    when("the claim is assessed", "claim", within="policy"),
    then("the most payable is {amount}", of="claim"),
    then("the claim is covered", {"covered": True}),
    then("the claim is not covered", {"covered": False}),
    then("the limit of the cover is {limit}"),
    then("the repair is settled by {repair_variant}"),
    then("the scope of assistance is {assistance_scope}"),
    then("the run of claims is:", table="third_party_claims"),
)

PHRASES = (*_POLICY, *_QUOTE, *_SETTLE, *_CLAIM)

# What the policy must state for a cover to be taken, or for a fact of the claim to have its place.
_OF_THE_POLICY = {
    "glass": "policy.glass",
    "cargo": "policy.cargo",
    "vehicle": "policy.vehicles",
    "third_party_claims": "policy.start",
    "occurred_on": "policy.start",
}


def _of_the_policy(*names: str) -> list[str]:
    return [_OF_THE_POLICY[name] for name in names if name in _OF_THE_POLICY]


NEEDS = {
    "cover": {
        cover: ([*_of_the_policy(cover, *needs), *needs], [*_of_the_policy(*may), *may])
        for cover, (_, needs, may) in CLAIM_FORMS.items()
    }
}
"""For the phrasebook: by each choice of an input, the others that it needs and that it may have."""
