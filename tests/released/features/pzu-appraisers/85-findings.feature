Feature: Findings

  Background:
    Given the pzu-appraisers tariff
    And a guarantee sum of 100 000 EUR

  @finding.pzu-appraisers/revenue-cliffs @concerns.2
  Rule: The revenue bands have gaps, cliffs and no top
    The bands are printed in whole złoty, so amounts with groszy can fall between them. One złoty
    more of revenue can add a fifth of the base premium. Above 100 000 000 there is no price at all.

    Scenario Outline: One złoty of revenue costs 114
      Given a net revenue of <revenue> PLN
      When the premium is quoted
      Then the premium is <premium> PLN

      Examples:
        | revenue    | premium  |
        | 50 000 000 | 1 026.00 |
        | 50 000 001 | 1 140.00 |

  @finding.pzu-appraisers/worthless-discounts @concerns.5
  Rule: For large firms, the cap makes further discounts worthless
    The cap is half the base premium, while the discounts also work on the surcharge. In the top
    band, nine clean years already pass it, so continuing the cover earns nothing more.

    Background:
      Given a net revenue of 60 000 000 PLN
      And 9 claim-free years

    Scenario: Nine clean years reach the cap
      When the premium is quoted
      Then the premium is 855.00 PLN

    Scenario: Continuation changes nothing
      Given the contract continues earlier cover
      When the premium is quoted
      Then the premium is 855.00 PLN
