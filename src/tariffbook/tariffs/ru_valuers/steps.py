"""Phrases for the ru-valuers tariff."""

from tariffbook.authoring import given, then, when

PHRASES = (
    given("the insured is a(n) {insured}"),
    given("a sum insured of {sum_insured}"),
    given("a term of {term_months} month(s)"),
    given("a sum coefficient of {sum_coefficient}"),
    given("no sum coefficient is applied", {"apply_sum_coefficient": False}),
    given("an instalment coefficient of {coefficients.instalments}"),
    given("a per-event limit coefficient of {coefficients.per_event_limit}"),
    given("a non-aggregate coefficient of {coefficients.non_aggregate}"),
    given("an exclusions coefficient of {coefficients.exclusions}"),
    given("a force majeure coefficient of {coefficients.force_majeure}"),
    given("an indirect losses coefficient of {coefficients.indirect_losses}"),
    given("these coefficients:", table="coefficients"),
    given("the contract features {features}"),
    given("a premium of {charged} was charged"),
    when("the premium is quoted", "quote"),
    when("the corridor is worked out", "corridor"),
    then("the premium is {amount}", of="quote"),
    then("the base rate is {base_rate}"),
    then("the base premium is {base_premium}"),
    then("the ratio to the base sum is {sum_ratio}"),
    then("the sum coefficient is {sum_coefficient}"),
    then("the term counts as {term_years} year(s)"),
    then("the lowest premium is {lowest}"),
    then("the highest premium is {highest}"),
    then("the charge lies within the corridor", {"within": True}),
    then("the charge lies outside the corridor", {"within": False}),
)
