"""Phrases for the pzu-glass tariff."""

from tariffbook.spec.phrases import given, then, when

_POLICY = (
    given("a {sector} policyholder"),
    given("the contract is concluded on {concluded_on}"),
    given("these sums insured:", table="sums"),
    given("commercial glazing insured for {sums.commercial}"),
    given("scaffolding insured for {sums.scaffolding}"),
    when("the premium is quoted", "quote"),
    then("the premium is {amount}", of="quote"),
    then("the rated lines are:", table="lines"),
)

_CLAIM = (
    given("these damaged items:", table="items"),
    given("these indemnities paid earlier in the year:", table="paid_before"),
    given("scaffolding that costs {scaffolding_cost}"),
    given("the loss came from {cause}"),
    given("the items were away from the insured place", {"elsewhere": True}),
    given("the items were at the insured place", {"elsewhere": False}),
    given("the policyholder's side acted with {fault}"),
    given("payment is found to be fair", {"payment_is_fair": True}),
    given("payment is not found to be fair", {"payment_is_fair": False}),
    given("statutory insurance covers the loss", {"statutory_cover": True}),
    given("another insurance would pay {other_indemnity}"),
    when("the claim is settled", "claim"),
    then("the indemnity is {amount}", of="claim"),
    then("the loss counted is {loss}"),
    then("the claim is denied under {denied_under}"),
    then("the claim is not denied", {"denied_under": None}),
    then("the categories pay:", table="categories"),
)

PHRASES = (*_POLICY, *_CLAIM)
