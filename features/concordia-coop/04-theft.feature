Feature: Burglary, robbery and vandalism (§ 3 B)

  Background:
    Given the concordia-coop tariff
    And CARGO is included
    And planned retail sales of 2 000 000 PLN
    And appraised assets in own use of 1 000 000 PLN
    And 10 insured employees

  @clause.concordia-coop/3.B.4
  Rule: One burglary pays at most three advance premiums
    For each burglary (kradzież z włamaniem), the insurer's liability stops at 3 times the advance
    premium for the 12 months of cover.

    Scenario: The quote states the limit
      2 800 + 1 300 + 320 = 4 420.

      When the premium is quoted
      Then the premium is 4 420.00 PLN
      And the burglary limit is 13 260 PLN
