Feature: Readings common to all tariffs

  @reading.common/money
  Rule: Money is rounded once, at the end
    Doubt: No tariff says when to round, and only the glass tariff says to what.

    Adopted: Arithmetic is exact. The amount is rounded once, at the end, half-up to 0.01, as a step
    of its own.

    Why: That is commercial habit, and rounding each line would make the amount depend on how the
    lines are grouped.

    Scenario Outline: Half a grosz goes up, and less goes down
      210 × 1.15 × 0.95 = 229.425, and 465 × 1.35 × 0.95 = 596.3625.

      Given the pzu-appraisers tariff
      And a guarantee sum of <sum> EUR
      And a net revenue of <revenue> PLN
      And the contract continues earlier cover
      When the premium is quoted
      Then the premium is <premium> PLN

      Examples:
        | sum    | revenue   | premium |
        | 25 000 | 600 000   | 229.43  |
        | 75 000 | 4 000 000 | 596.36  |

  @reading.common/days
  Rule: How days, months and years are counted
    Doubt: The tariffs set time limits and share premiums by the day, and do not say how to count.

    Adopted: A limit in days starts the day after its event. A limit in months ends on the same day
    of the month, or on the month's last day. Nothing shifts for weekends or holidays. A year of
    cover ends the day before its anniversary (from 29 February, on 28 February), and shares by the
    day use its real 365 or 366 days.

    Why: This is the usual civil count, and it needs no calendar of holidays.

    Scenario: Thirty days from 31 January 2015 end on 2 March
      Given the pzu-appraisers tariff
      And a guarantee sum of 100 000 EUR
      And a net revenue of 400 000 PLN
      And these earlier policies:
        | first day  | last day   |
        | 2014-02-01 | 2015-01-31 |
      And the contract is concluded on 2015-03-02
      When the premium is quoted
      Then the continuation discount is 5%

    Scenario: A limit in days starts the next day, and does not shift for a holiday
      The three days to report a loss of 22 December are the 23rd, the 24th and Christmas Day.

      Given the pzu-glass tariff
      And a private policyholder
      And the loss happened on 1986-12-22
      When the deadlines are worked out
      Then the timeline includes:
        | when       | what            |
        | 1986-12-25 | Report the loss |

    Scenario Outline: A month ends on the same day, or on the month's last, even at a weekend
      28 February 1987 was a Saturday.

      Given the pzu-glass tariff
      And a socialised policyholder
      And the application was made on <applied>
      When the deadlines are worked out
      Then the timeline includes:
        | when      | what            |
        | <send by> | Send the policy |

      Examples:
        | applied    | send by    |
        | 1986-04-30 | 1986-05-30 |
        | 1987-01-31 | 1987-02-28 |
        | 1988-01-31 | 1988-02-29 |

    Scenario Outline: A year of cover ends the day before its anniversary
      Given the concordia-coop tariff
      And planned retail sales of 1 000 000 PLN
      And 10 insured employees
      And cover starts on <start>
      And these yearly levels of turnover at the ends of the quarters:
        | retail    |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
      When the year is settled
      Then clause 4.4 says "<days> days from <start> to <last day>"

      Examples:
        | start      | last day   | days |
        | 2017-07-15 | 2018-07-14 | 365  |
        | 2019-03-01 | 2020-02-29 | 366  |
        | 2020-02-29 | 2021-02-28 | 366  |

    Scenario Outline: A share by the day uses the year's real length
      December's 31 days are refunded: 3 660 × 31 / 365, or 3 660 × 31 / 366 in a leap year.

      Given the pzu-glass tariff
      And cover starts on <start>
      And a premium of 3 660 PLZ for the year
      And the contract ends by termination
      And the first day without cover is <ended>
      When the refund is worked out
      Then the refund is <refund> PLZ

      Examples:
        | start      | ended      | refund |
        | 1987-01-01 | 1987-12-01 | 310.85 |
        | 1988-01-01 | 1988-12-01 | 310.00 |
