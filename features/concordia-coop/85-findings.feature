Feature: Findings
  In these scenarios, ten employees cost 320.

  Background:
    Given the concordia-coop tariff
    And 10 insured employees

  @finding.concordia-coop/retail-cliff @concerns.5.2
  Rule: One złoty more of retail sales costs 200 less
    Above 1 000 000, the lower rate applies to all sales, so the premium falls at the edge. It does
    not regain its level until sales reach 1 142 858 with CARGO, or 1 181 819 without. A
    co-operative just under the million gains by overstating its sales.

    Scenario Outline: The fall, and the long climb back
      Given planned retail sales of <sales> PLN
      And CARGO is <CARGO>
      When the premium is quoted
      Then the premium is <premium> PLN

      Examples:
        | sales     | CARGO        | premium  |
        | 1 000 000 | included     | 1 920.00 |
        | 1 000 001 | included     | 1 720.00 |
        | 1 142 858 | included     | 1 920.00 |
        | 1 000 000 | not included | 1 620.00 |
        | 1 000 001 | not included | 1 420.00 |
        | 1 181 819 | not included | 1 620.00 |

  @finding.concordia-coop/cash-cliffs @concerns.5.2
  Rule: More cash cover costs less, twice, and then has no price
    The premium for cash on first risk falls by about 30 just above 10 000, and again above 20 000.
    Cover of 14 000 is cheaper than cover of 10 000, and 25 000 is cheaper than 20 000. Above
    30 000 there is no rate.

    Scenario Outline: The two falls
      Given cash insured on first risk for <sum> PLN
      When the premium is quoted
      Then the premium is <premium> PLN

      Examples:
        | sum    | premium |
        | 10 000 | 420.00  |
        | 10 001 | 390.01  |
        | 14 000 | 418.00  |
        | 20 000 | 460.00  |
        | 20 001 | 430.01  |
        | 25 000 | 457.50  |

  @finding.concordia-coop/gaps-in-loadings @concerns.5.4.4
  Rule: The loading bands have gaps, and 401% is in none
    The bands are printed in whole percent, though a ratio seldom is one. The last starts above 401%
    where the one before ends at 400%, so even a whole ratio can miss them all. There is also no
    step between 80% and 200%: claims of twice the premium cost nothing more, and 201% costs half as
    much again.

    Scenario Outline: Retail sales that cost 1 300, at the edges
      Given planned retail sales of 1 000 000 PLN
      And a 12-month loss ratio of <ratio>
      When the premium is quoted
      Then the premium is <premium> PLN

      Examples:
        | ratio | premium  |
        | 200%  | 1 620.00 |
        | 201%  | 2 270.00 |
        | 401%  | 2 530.00 |
        | 402%  | 2 920.00 |

  @finding.concordia-coop/unpriced-ock @concerns.1.1 @concerns.5.3
  Rule: Motor liability is offered but has no price
    § 5 ust. 3 announces rates for items 8 to 11 of § 1, and item 9 is motor liability (OCK). Its
    table has no such row. A quote leaves OCK out of the amount, and says so.

    Scenario: A vehicle with motor liability cover adds nothing, with a note
      Given these vehicles:
        | motor liability |
        | yes             |
      When the premium is quoted
      Then the premium is 320.00 PLN
      And a note mentions "(OCK) has no rate"

  @finding.concordia-coop/book-rate @concerns.5.2
  Rule: Book values cost over five times as much as appraised values
    Assets at book value pay 0.7%, and the same assets pay 0.13% once they are appraised. The rate
    may be a misprint of 0.07%, or may allow for old book values that are far below real ones.
    Non-business income pays 0.7% too, ten times the rate in the row above it. Both are used as
    printed, and book values draw a note.

    Scenario: A million at book value costs 7 000
      Given these fixed assets:
        | at book value | 1 000 000 |
      When the premium is quoted
      Then the premium is 7 320.00 PLN
      And a note mentions "0.7% on book values is used as printed"

    Scenario: The same million, appraised, costs 1 300
      Given appraised assets in own use of 1 000 000 PLN
      When the premium is quoted
      Then the premium is 1 620.00 PLN

  @finding.concordia-coop/shrinking-burglary-limit @concerns.3.B.4 @concerns.5.4.2 @concerns.5.4.4
  Rule: A better record buys less burglary cover
    The burglary limit follows the premium, not the property. A discount lowers it and a loading
    raises it, and it is a small part of what is insured.

    Scenario Outline: The same shop, with sales of 2 000 000 and assets of 1 000 000
      The nominal premium for property is 2 200 + 1 300.

      Given planned retail sales of 2 000 000 PLN
      And appraised assets in own use of 1 000 000 PLN
      And a 12-month loss ratio of <ratio>
      And a 36-month loss ratio of <ratio>
      When the premium is quoted
      Then the burglary limit is <limit> PLN

      Examples:
        | ratio | limit  |
        | 0%    | 6 210  |
        | 100%  | 11 460 |
        | 500%  | 21 960 |

  @finding.concordia-coop/fixed-loading @concerns.4.4.1 @concerns.5.4.3 @concerns.5.4.4
  Rule: Loadings may differ by quarter, but no rule changes one
    § 4 ust. 4 pkt 1 allows different loadings in different quarters, under § 5 ust. 4. That changes
    only discounts during the year. So a bad first half-year costs a co-operative with a good record
    something, and one with no discount nothing.

    Scenario Outline: A first half-year at 900%
      Given cover starts on 2017-01-01
      And planned retail sales of 1 000 000 PLN
      And a 12-month loss ratio of <last year>
      And these yearly levels of turnover at the ends of the quarters:
        | retail    |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
      And a loss ratio of 900% in the first half-year
      When the year is settled
      Then the balance is <balance> PLN

      Examples:
        | last year | balance |
        | 10%       | 97.50   |
        | 90%       | 0.00    |
        | 250%      | 0.00    |
