Feature: Under other figures
  Every change to a parameter here is made up, to show what an amendment would meet. Retail sales
  cost 1 300 and ten employees 320.

  Background:
    Given the concordia-coop tariff
    And cover starts on 2017-01-01
    And planned retail sales of 1 000 000 PLN
    And 10 insured employees

  @input.concordia-coop/amended-periods
  Rule: An amended period is followed if the rest of the programme can follow it
    The rates are for a year, a loss record is given in whole years, and turnover is settled by
    whole quarters. A case that needs any other period is refused.

    Scenario: A shorter term has no rates
      Given the parameter term is 6 months
      When the premium is quoted
      Then the case is refused under clause 4.1

    Scenario: The premium can be paid in any number of instalments
      Given the parameter instalment_count is 7
      When the premium is quoted
      Then the instalments are 231.48; 231.42; 231.42; 231.42; 231.42; 231.42; 231.42
      And clause 4.2 says "7 equal instalments"

    Scenario: Or in one
      Given the parameter instalment_count is 1
      When the premium is quoted
      Then clause 4.2 says "Payable in 1 instalment, on the day"

    Scenario: A window of a year and a half has no ratio
      Given the parameter discount_window is 18 months
      And a 12-month loss ratio of 40%
      When the premium is quoted
      Then the case is refused under clause 5.4.1

    Scenario Outline: The loading can look at two years
      Given the parameter loading_window is 24 months
      And a 24-month loss ratio of <ratio>
      When the premium is quoted
      Then the premium is <premium> PLN
      And clause 5.4.4 says "<band>"

      Examples:
        | ratio | premium  | band             |
        | 150%  | 1 620.00 | below every band |
        | 250%  | 2 270.00 | band 201 to 300% |

    Scenario Outline: A cut in the discount can take any whole quarters
      It takes back 15% of 325 for each quarter, and of 1.20 for each day of glass cover.

      Given the parameter cut_after is <after> months
      And the parameter cut_lasts is <lasts> months
      And glass insured for 36 500 PLN
      And a 12-month loss ratio of 40%
      And these yearly levels of turnover at the ends of the quarters:
        | retail    |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
      And a loss ratio of 150% in the first half-year
      When the year is settled
      Then the balance is <balance> PLN
      And clause 5.4.3 says "<opening> at 150%, above 100%: <days> the discount"

      Examples:
        | after | lasts | balance | opening         | days                          |
        | 3     | 3     | 65.13   | First 3 months  | from 2017-04-01 to 2017-06-30 |
        | 3     | 9     | 195.75  | First 3 months  | from 2017-04-01               |
        | 6     | 3     | 65.31   | First half-year | from 2017-07-01 to 2017-09-30 |

    Scenario Outline: But no part of a quarter, and nothing beyond the year
      Given the parameter cut_after is <after> months
      And the parameter cut_lasts is <lasts> months
      And a 12-month loss ratio of 40%
      And these yearly levels of turnover at the ends of the quarters:
        | retail    |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
      And a loss ratio of 150% in the first half-year
      When the year is settled
      Then the case is refused under clause 5.4.3

      Examples:
        | after | lasts |
        | 4     | 6     |
        | 6     | 5     |
        | 9     | 6     |

  @input.concordia-coop/amended-tables
  Rule: What an amended table leaves out is not priced
    No rate is carried beyond the last row, or below the first.

    Scenario: Retail sales below the only band
      Given the parameter retail_rates has these rows:
        | Retail sales        | Rate | Without CARGO |
        | up to 1 000 000 PLN | none | none          |
      When the premium is quoted
      Then the case is refused under clause 5.2

    Scenario: A loss ratio above the last band
      Given the parameter loadings has these rows:
        | Loss ratio | Loading |
        | over 401%  | none    |
      And a 12-month loss ratio of 500%
      When the premium is quoted
      Then the case is refused under clause 5.4.4
      And the message mentions "end at a loss ratio of 400%"

    Scenario: A first band that starts above a ratio has no gap below it
      Given the parameter loadings has these rows:
        | Loss ratio   | Loading |
        | 201% to 300% | none    |
        | 301% to 400% | none    |
      And the reading loading-gaps is upper-band
      And a 12-month loss ratio of 400.5%
      When the premium is quoted
      Then the loading is 0%

    Scenario: An amended rate on book values is not called printed
      Given the parameter asset_rates has these rows:
        | Fixed assets         | Rate  |
        | Assets at book value | 0.07% |
      And assets at book value of 1 000 000 PLN
      When the premium is quoted
      Then the premium is 2 320.00 PLN
      And there are no notes
      And there are no notes

    Scenario: Sales of a kind whose row is removed
      Given the parameter turnover_rates has these rows:
        | Turnover  | Rate | Without CARGO |
        | Wholesale | none | none          |
      And planned wholesale sales of 500 000 PLN
      When the premium is quoted
      Then the case is refused under clause 5.2

    Scenario: Assets of a kind whose row is removed, though the other kinds are still priced
      0.7% of 100 000 is 700.

      Given the parameter asset_rates has these rows:
        | Fixed assets              | Rate |
        | Appraised assets lent out | none |
      And assets at book value of 100 000 PLN
      When the premium is quoted
      Then the premium is 2 320.00 PLN
      And there are no notes
      Given appraised assets lent out of 100 000 PLN
      When the premium is quoted
      Then the case is refused under clause 5.2

    Scenario Outline: A vehicle's cover whose row is removed
      Given the parameter <table> has these rows:
        | <key> | <value> |
        | <row> | none    |
      And these vehicles:
        | casco | value  | age | accident |
        | yes   | 40 000 | 3   | yes      |
      When the premium is quoted
      Then the case is refused under clause 5.3

      Examples:
        | table             | key                      | value            | row               |
        | casco_rates       | Last year's casco claims | Rate             | No claims         |
        | accident_premiums | Insured                  | Premium for each | accident_vehicles |
