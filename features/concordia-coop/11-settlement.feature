Feature: Settling the premium after the year (§ 4 ust. 4 to 7)
  In these scenarios, planned retail sales of 1 000 000 cost 1 300 and ten employees cost 320. The
  balance is the final premium less the advance.

  Background:
    Given the concordia-coop tariff
    And planned retail sales of 1 000 000 PLN
    And 10 insured employees

  @clause.concordia-coop/4.4
  Rule: The premium is settled within a month of the year's end
    The advance is settled (rozliczenie), and the final premium (składka ostateczna) is set, within
    one month after the 12 months of cover have ended.

    Scenario Outline: A year on plan leaves nothing to pay
      Given cover starts on <start>
      And these yearly levels of turnover at the ends of the quarters:
        | retail    |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
      When the year is settled
      Then clause 4.4 says "<days> days from <start> to <end>"
      And the last day to settle is <settle by>
      And the advance was 1 620.00 PLN
      And the final premium is 1 620.00 PLN
      And the balance is 0.00 PLN
      And nothing is owed
      And there are no notes

      Examples:
        | start      | end        | days | settle by  |
        | 2017-01-01 | 2017-12-31 | 365  | 2018-01-31 |
        | 2016-07-01 | 2017-06-30 | 365  | 2017-07-30 |
        | 2017-02-01 | 2018-01-31 | 365  | 2018-02-28 |
        | 2020-02-29 | 2021-02-28 | 366  | 2021-03-28 |

  @clause.concordia-coop/4.4.1
  Rule: Turnover lines are settled quarter by quarter
    Where a premium is a rate times turnover or sales, the final premium follows what was really
    achieved in the year, as the settlement note shows it: gross turnover or gross sales with VAT,
    internal sales (transfers from production and wholesale to own trade), or the receipts of cash
    desks kept apart in the books.

    - The figures at the end of each quarter of the year of cover are taken.
    - The final premium is the sum of the premiums for the quarters.
    - A quarter's premium is the rate times 1/4 of the level of turnover or sales at its end.
    - Different quarters may have different discounts or loadings, under § 5 ust. 4.

    Background:
      Given cover starts on 2017-01-01

    Scenario: Sales grow through the year
      (0.13% × 800 000 + 0.13% × 1 000 000 + 0.11% × 1 200 000 + 0.11% × 1 600 000) / 4 = 1 355.

      Given these yearly levels of turnover at the ends of the quarters:
        | retail    |
        | 800 000   |
        | 1 000 000 |
        | 1 200 000 |
        | 1 600 000 |
      When the year is settled
      Then clause 4.4.1 adds 1 355 PLN
      And the final premium is 1 675.00 PLN
      And the balance is 55.00 PLN

    Scenario Outline: A line that was not planned pays for the one quarter that has it
      Given these yearly levels of turnover at the ends of the quarters:
        | retail    | <turnover> |
        | 1 000 000 |            |
        | 1 000 000 |            |
        | 1 000 000 |            |
        | 1 000 000 | 400 000    |
      When the year is settled
      Then the balance is <balance> PLN

      Examples:
        | turnover             | balance |
        | wholesale            | 50.00   |
        | production           | 50.00   |
        | machinery depots     | 45.00   |
        | transport and hotels | 70.00   |
        | non-business income  | 700.00  |
        | cash receipts        | 37.00   |

  @clause.concordia-coop/4.4.2
  Rule: Property lines are settled by the day
    Where a premium is a rate times the value of property, the final premium follows the changes in
    that value during the year. Property may be sold or handed over to others. New property may be
    acquired or taken into possession, and be covered under the automatic cover clauses or on
    request. Each asset pays for every day of cover that it used (pro rata temporis), from when
    its cover began to when it ended.

    Background:
      Given appraised assets in own use of 1 000 000 PLN
      And these yearly levels of turnover at the ends of the quarters:
        | retail    |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |

    Scenario Outline: One change counts from its day to the year's end
      A change costs its yearly premium × its days / 365.

      Given cover starts on 2017-01-01
      And these changes during the year:
        | on   | item   | by   |
        | <on> | <item> | <by> |
      When the year is settled
      Then clause 4.4.2 says "<days>"
      And the balance is <balance> PLN

      Examples:
        | on         | item                        | by         | days         | balance   |
        | 2017-08-08 | appraised assets in own use | 500 000    | 146/365 days | 260.00    |
        | 2017-08-08 | appraised assets in own use | -500 000   | 146/365 days | -260.00   |
        | 2017-01-01 | appraised assets in own use | 500 000    | all year     | 650.00    |
        | 2017-12-31 | appraised assets in own use | 365 000    | 1/365 days   | 1.30      |
        | 2017-03-15 | appraised assets in own use | -1 000 000 | 73/365 days  | -1 040.00 |
        | 2017-10-20 | assets at book value        | 100 000    | 73/365 days  | 140.00    |
        | 2017-05-27 | appraised assets lent out   | 100 000    | 219/365 days | 132.00    |
        | 2017-03-15 | value of casco vehicles     | 40 000     | 292/365 days | 800.00    |

    Scenario: An asset bought and sold within the year pays for the days between
      0.13% of 500 000, for the 146 days from 15 March to 7 August.

      Given cover starts on 2017-01-01
      And these changes during the year:
        | on         | item                        | by       |
        | 2017-08-08 | appraised assets in own use | -500 000 |
        | 2017-03-15 | appraised assets in own use | 500 000  |
      When the year is settled
      Then the balance is 260.00 PLN
      And there are no notes

    Scenario: A leap year has 366 days
      0.13% of 3 660 000 is 13 a day, and 29 February to 31 December are 307 days.

      Given cover starts on 2020-01-01
      And these changes during the year:
        | on         | item                        | by        |
        | 2020-02-29 | appraised assets in own use | 3 660 000 |
      When the year is settled
      Then the balance is 3 991.00 PLN

  @clause.concordia-coop/4.4.3
  Rule: Accident covers are settled by the day too
    The rules of pkt 2 also settle NWK and NNW, whose premium is a fixed amount times the number of
    people or objects insured.

    Scenario Outline: People and vehicles join and leave
      Given cover starts on 2017-01-01
      And these yearly levels of turnover at the ends of the quarters:
        | retail    |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
      And these changes during the year:
        | on   | item   | by   |
        | <on> | <item> | <by> |
      When the year is settled
      Then clause 4.4.3 says "<working>"
      And the balance is <balance> PLN

      Examples:
        | on         | item                         | by | working                    | balance |
        | 2017-08-08 | employees                    | 5  | 15 × 32 PLN × 146/365 days | 64.00   |
        | 2017-10-20 | employees                    | -5 | 5 × 32 PLN × 73/365 days   | -32.00  |
        | 2017-05-27 | vehicles with accident cover | 2  | 2 × 52 PLN × 219/365 days  | 62.40   |

  @clause.concordia-coop/4.4.4
  Rule: A shortfall is paid within 21 days
    If the final premium is more than the advance, the policyholder must pay the difference within
    21 days of receiving the settlement.

    Scenario Outline: The days run from receipt, for one grosz as for more
      Each złoty of wholesale in the last quarter costs 0.05% / 4.

      Given cover starts on 2017-01-01
      And these yearly levels of turnover at the ends of the quarters:
        | retail    | wholesale   |
        | 1 000 000 |             |
        | 1 000 000 |             |
        | 1 000 000 |             |
        | 1 000 000 | <wholesale> |
      And the settlement is received on <received>
      When the year is settled
      Then the balance is <balance> PLN
      And the balance is owed by the policyholder
      And the last day to pay is <pay by>
      And the last day to ask for a refund or credit is none

      Examples:
        | wholesale | received   | balance | pay by     |
        | 800 000   | 2018-01-22 | 100.00  | 2018-02-12 |
        | 80        | 2018-01-01 | 0.01    | 2018-01-22 |
        | 800 000   |            | 100.00  | none       |

  @clause.concordia-coop/4.4.5
  Rule: An overpayment is asked for within 21 days
    If the final premium is less than the advance, the policyholder has 21 days to ask for the
    difference to be refunded, or to be credited to the premium for the next period.

    Scenario Outline: Sales fall in the last quarter
      999 970 takes 0.00975 off the premium, which then rounds to 1 619.99.

      Given cover starts on 2017-01-01
      And these yearly levels of turnover at the ends of the quarters:
        | retail    |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
        | <level>   |
      And the settlement is received on <received>
      When the year is settled
      Then the balance is <balance> PLN
      And the balance is owed by the insurer
      And the last day to ask for a refund or credit is <ask by>
      And the last day to pay is none

      Examples:
        | level   | received   | balance | ask by     |
        | 600 000 | 2018-01-22 | -130.00 | 2018-02-12 |
        | 999 970 | 2018-02-10 | -0.01   | 2018-03-03 |
        | 600 000 |            | -130.00 | none       |

  @clause.concordia-coop/4.5
  Rule: Premiums on a sum insured are final, unless the sum or the discount changes
    A premium that is a rate times a declared sum insured is final, and is not settled. There are
    two exceptions: the parties agree to change the sum during the year, or the discount changes
    under § 5 ust. 4 pkt 3. The premium is then settled by the day (pro rata temporis), for the
    periods in which each sum or discount held, and ust. 4 pkt 2 to 5 apply.

    Background:
      Given cover starts on 2017-01-01
      And glass insured for 36 500 PLN
      And these yearly levels of turnover at the ends of the quarters:
        | retail    |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |

    Scenario: Unchanged sums cost what was advanced
      438 for glass and 100 for cash.

      Given cash insured on first risk for 10 000 PLN
      When the premium is quoted
      Then the premium is 2 158.00 PLN
      When the year is settled
      Then clause 4.5 adds 538 PLN
      And the balance is 0.00 PLN

    Scenario: A raised sum pays by the day
      1.2% of 10 000, for 146 of 365 days.

      Given these changes during the year:
        | on         | item  | by     |
        | 2017-08-08 | glass | 10 000 |
      When the year is settled
      Then the balance is 48.00 PLN

    Scenario: A cut discount reopens the premium, by the day
      Glass costs 1.20 a day, or 220.80 from 1 July. With 650 for retail sales, 15% is 130.62.

      Given a 12-month loss ratio of 40%
      And a loss ratio of 150% in the first half-year
      When the year is settled
      Then clause 4.5 says "184/365 days"
      And the balance is 130.62 PLN

  @clause.concordia-coop/4.6
  Rule: Premiums for liability clauses are final
    The premium for the clauses that extend liability cover is final, and is not settled.

    Scenario: A clause keeps its whole discount when the other lines lose half of theirs
      (1 300 + 500) × 0.7 + 320 = 1 580. The cut takes back 15% of 650, and nothing of the 500.

      Given cover starts on 2017-01-01
      And these liability clauses:
        | 16 | 100 000 |
      And a 12-month loss ratio of 40%
      When the premium is quoted
      Then the premium is 1 580.00 PLN
      Given these yearly levels of turnover at the ends of the quarters:
        | retail    |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
      And a loss ratio of 150% in the first half-year
      When the year is settled
      Then clause 4.6 adds 500 PLN
      And the balance is 97.50 PLN

  @clause.concordia-coop/4.7
  Rule: Discounts and loadings apply to the advance and to the final premium
    Both the advance and the final premium take the discounts and loadings of § 5 ust. 4.

    Scenario Outline: Sales of 800 000, which cost 1 040, are adjusted as the plan was
      Given cover starts on 2017-01-01
      And a 12-month loss ratio of <ratio>
      When the premium is quoted
      Then the premium is <advance> PLN
      Given these yearly levels of turnover at the ends of the quarters:
        | retail  |
        | 800 000 |
        | 800 000 |
        | 800 000 |
        | 800 000 |
      When the year is settled
      Then clause 4.7 says "<adjusted> PLN"
      And the final premium is <final> PLN

      Examples:
        | ratio | advance  | adjusted | final    |
        | 40%   | 1 230.00 | 728      | 1 048.00 |
        | 250%  | 2 270.00 | 1 560    | 1 880.00 |
