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
