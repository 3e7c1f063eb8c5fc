Feature: The advance premium (§ 4 ust. 1 to 3)

  Background:
    Given the concordia-coop tariff

  @clause.concordia-coop/4.1
  Rule: The premium is an advance for 12 months
    The premium is set as an advance (składka zaliczkowa) for 12 months of cover, subject to
    ust. 5, which makes some of its lines final.

    Scenario Outline: The year ends the day before its anniversary
      Given 10 insured employees
      And cover starts on <start>
      When the premium is quoted
      Then clause 4.1 says "from <start> to <end>"
      And the premium is 320.00 PLN

      Examples:
        | start      | end        |
        | 2017-01-01 | 2017-12-31 |
        | 2019-03-01 | 2020-02-29 |
        | 2020-02-29 | 2021-02-28 |

    Scenario Outline: A loss is covered from the first day to the last
      Given 10 insured employees
      And cover starts on 2017-01-01
      And glass insured for 5 000 PLN
      And a claim under the glass cover
      And a loss of 900 PLN
      And the loss occurred on <day>
      When the claim is assessed
      Then clause 4.1 says "<place> the year"
      And the most payable is <payable> PLN

      Examples:
        | day        | place   | payable |
        | 2016-12-31 | outside | 0.00    |
        | 2017-01-01 | within  | 900.00  |
        | 2017-12-31 | within  | 900.00  |
        | 2018-01-01 | outside | 0.00    |

  @clause.concordia-coop/4.2
  Rule: Four equal quarterly instalments
    The advance is paid each quarter, in 4 equal instalments (raty). The policy sets their amounts
    and their dates.

    Scenario: The worked case is paid in four parts of 940
      (2 800 + 1 300 + 200) × 0.8 + 320 = 3 760.

      Given CARGO is included
      And planned retail sales of 2 000 000 PLN
      And appraised assets in own use of 1 000 000 PLN
      And these liability clauses:
        | 5 | 40 000 |
      And a 12-month loss ratio of 55%
      And 10 insured employees
      When the premium is quoted
      Then the premium is 3 760.00 PLN
      And the instalments are 940.00; 940.00; 940.00; 940.00

  @clause.concordia-coop/4.3.1
  Rule: Turnover lines are advanced on the year's plan
    Where a premium is a rate times turnover or sales, the advance is the rate of § 5 ust. 2 times
    the total that the application declares for the year of cover. That total is one of:

    - planned gross turnover or gross sales, which include VAT;
    - internal sales, which are transfers from production and wholesale to the co-operative's own
      trade;
    - cash received at cash desks that are kept apart in the books.

    Scenario: Each planned figure takes its own rate
      1 040 + 200 + 150 + 370 = 1 760.

      Given this planned turnover:
        | retail        | 800 000   |
        | wholesale     | 400 000   |
        | production    | 300 000   |
        | cash receipts | 1 000 000 |
      And 10 insured employees
      When the premium is quoted
      Then clause 4.3.1 says "planned turnover, without CARGO"
      And clause 5.2 adds 1 760 PLN

  @clause.concordia-coop/4.3.2
  Rule: Property lines are advanced on declared values
    Where a premium is a rate times the value of property, the advance is the rate of § 5 ust. 2 or
    3 times the value that the application declares:

    - the gross value of the co-operative's own fixed assets, as its books show it, and the gross
      value of other people's property that it holds;
    - the gross market value of each vehicle with casco, on the day when that vehicle's cover
      starts.

    Scenario: Fixed assets and casco vehicles are priced on their values
      0.7% of 100 000, and 2.5% of 60 000. The vehicle without casco does not count.

      Given these fixed assets:
        | at book value | 100 000 |
      And these vehicles:
        | casco | value  | age |
        | yes   | 40 000 | 3   |
        | yes   | 20 000 | 9   |
        | no    | 90 000 | 1   |
      And 10 insured employees
      When the premium is quoted
      Then clause 5.2 adds 700 PLN
      And clause 5.3 says "2.5% of 60 000 PLN"
      And the premium is 2 520.00 PLN

  @clause.concordia-coop/4.3.3
  Rule: Accident covers are advanced by the head
    For NWK and NNW, the advance is the fixed amount of § 5 ust. 3 times the number of people or
    objects that the application declares.

    Scenario: Two vehicles and seven employees
      2 × 52 + 7 × 32 = 328.

      Given these vehicles:
        | accident |
        | yes      |
        | yes      |
        | no       |
      And 7 insured employees
      When the premium is quoted
      Then the premium is 328.00 PLN
