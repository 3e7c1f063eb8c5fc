"""Phrases for the concordia-coop tariff."""

from tariffbook.spec.phrases import given, then, when

_POLICY = (
    given("cover starts on {start}"),
    given("the contract is concluded on {concluded_on}"),
    given("CARGO is included", {"cargo": True}),
    given("CARGO is not included", {"cargo": False}),
    given("planned retail sales of {turnover.retail}"),
    given("this planned turnover:", table="turnover"),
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

PHRASES = (*_POLICY, *_QUOTE)
