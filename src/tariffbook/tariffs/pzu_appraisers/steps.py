"""Phrases for the pzu-appraisers tariff."""

from tariffbook.authoring import given, then, when

PHRASES = (
    given("a guarantee sum of {guarantee_sum}"),
    given("a net revenue of {net_revenue}"),
    given("{claim_free_years} claim-free year(s)"),
    given("the contract continues earlier cover", {"continuation": True}),
    given("the contract does not continue earlier cover", {"continuation": False}),
    given("the recourse waiver is bought", {"recourse_waiver": True}),
    given("the recourse waiver is not bought", {"recourse_waiver": False}),
    given("the contract is concluded on {concluded_on}"),
    given("these earlier policies:", table="history"),
    when("the premium is quoted", "quote"),
    then("the premium is {amount}", of="quote"),
    then("the base premium is {base_premium}"),
    then("the surcharge rate is {surcharge_rate}"),
    then("the revenue surcharge is {surcharge}"),
    then("the record counts as {claim_free_years} claim-free year(s)"),
    then("the claim-free discount is {claim_free_discount}"),
    then("the continuation discount is {continuation_discount}"),
    then("the combined discount is {combined_discount}"),
    then("the discounts granted come to {discount_amount}"),
    then("the waiver premium is {waiver_premium}"),
)
