Feature: Readings of the settlement
  In these scenarios, planned retail sales of 1 000 000 cost 1 300 and ten employees cost 320.

  Background:
    Given the concordia-coop tariff
    And planned retail sales of 1 000 000 PLN
    And 10 insured employees

  @reading.concordia-coop/discount-cut @concerns.5.4.3
  Rule: What cutting a discount by 50% means
    Doubt: After a bad first half-year, the discount rates are lowered by 50%. That may be half of
    the discount, or 50 percentage points.

    Adopted: halved. A discount of 30% becomes 15%.

    Alternative: removed. The discount loses 50 points. None is over 50%, so none is left.

    Why: A clause meant to remove every discount would say so, and halving is cheaper for the
    policyholder.

    Scenario Outline: The second half-year has a nominal premium of 650
      Given the reading discount-cut is <choice>
      And cover starts on 2017-01-01
      And a 12-month loss ratio of 40%
      And a 36-month loss ratio of <36 months>
      And these yearly levels of turnover at the ends of the quarters:
        | retail    |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
      And a loss ratio of 150% in the first half-year
      When the year is settled
      Then the discount in the second half-year is <discount>
      And the final premium is <final> PLN

      Examples:
        | choice  | 36 months | discount | final    |
        | halved  | 40%       | 25%      | 1 132.50 |
        | removed | 40%       | 0%       | 1 295.00 |
        | halved  |           | 15%      | 1 327.50 |
        | removed |           | 0%       | 1 425.00 |

  @reading.concordia-coop/yearly-levels @concerns.4.4.1
  Rule: What the level of turnover at a quarter's end is
    Doubt: A quarter pays on 1/4 of the level of turnover at its end. The level may be a yearly
    figure, the sales of the year so far, or the sales of that quarter alone.

    Adopted: A yearly figure, such as the sales of the 12 months up to that day. Each level picks
    its own retail band. A note warns if the last level, all lines together, is under half the plan.

    Why: Only then does a year on plan cost its advance. With even sales, figures for the year so
    far would pay 62.5% of it, and single quarters 25%.

    Background:
      Given cover starts on 2017-01-01

    Scenario: Figures for the year so far would pay 62.5% of 1 300
      Given these yearly levels of turnover at the ends of the quarters:
        | retail    |
        | 250 000   |
        | 500 000   |
        | 750 000   |
        | 1 000 000 |
      When the year is settled
      Then clause 4.4.1 adds 812.50 PLN

    Scenario Outline: Levels under half the plan look like single quarters, and draw a note
      Given these yearly levels of turnover at the ends of the quarters:
        | retail  |
        | <level> |
        | <level> |
        | <level> |
        | <level> |
      When the year is settled
      Then the final premium is <final> PLN
      And a note mentions "not one quarter's sales"

      Examples:
        | level   | final  |
        | 250 000 | 645.00 |
        | 499 999 | 970.00 |

    Scenario: A last level of just half the plan draws none
      Given these yearly levels of turnover at the ends of the quarters:
        | retail  |
        | 400 000 |
        | 400 000 |
        | 400 000 |
        | 500 000 |
      When the year is settled
      Then there are no notes

  @reading.concordia-coop/quarters @concerns.4.4.1 @concerns.3.D.1 @concerns.5.4.3
  Rule: Where quarters and half-years end
    Doubt: The quarters may be those of the calendar or of the cover. A cover that starts on the
    29th, 30th or 31st meets months that have no such day.

    Adopted: Quarters end 3, 6, 9 and 12 months from the start of cover, on the day before the same
    day of the month. In a month without that day, they end on its last day. The second half-year
    is quarters 3 and 4: turnover lines count by the quarter, and other lines by its real days.

    Why: The programme speaks of quarters of the insurance. Counting each end from the start keeps a
    short month from shifting the later ones, and leaves no day in two quarters or in none.

    Background:
      Given these yearly levels of turnover at the ends of the quarters:
        | retail    |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |

    Scenario Outline: The quarters of awkward starts
      Given cover starts on <start>
      When the year is settled
      Then clause 4.4.1 says "Quarter 1, <start> to <first ends>"
      And clause 4.4.1 says "Quarter 3, <third starts> to <third ends>"
      And the balance is 0.00 PLN

      Examples:
        | start      | first ends | third starts | third ends |
        | 2017-01-01 | 2017-03-31 | 2017-07-01   | 2017-09-30 |
        | 2016-06-20 | 2016-09-19 | 2016-12-20   | 2017-03-19 |
        | 2016-08-31 | 2016-11-30 | 2017-03-01   | 2017-05-30 |
        | 2016-11-30 | 2017-02-28 | 2017-05-30   | 2017-08-29 |
        | 2020-02-29 | 2020-05-28 | 2020-08-29   | 2020-11-28 |

    Scenario Outline: The cut counts the real days of the second half-year
      These assets cost 1.30 a day. The balance is 15% of that for each day, and 15% of 650.

      Given cover starts on <start>
      And appraised assets in own use of <assets> PLN
      And a 12-month loss ratio of 40%
      And a loss ratio of 150% in the first half-year
      When the year is settled
      Then clause 4.4.2 says "<days> days, <from>"
      And clause 5.4.3 adds <taken back> PLN

      Examples:
        | start      | assets  | from       | days    | taken back |
        | 2017-01-01 | 365 000 | 2017-07-01 | 184/365 | 133.38     |
        | 2016-08-31 | 365 000 | 2017-03-01 | 183/365 | 133.185    |
        | 2020-02-29 | 366 000 | 2020-08-29 | 184/366 | 133.38     |

  @reading.concordia-coop/first-half-ratio @concerns.5.4.3
  Rule: What the first half-year's losses are measured against
    Doubt: They are set against the nominal value, which may be the premium for the year or for its
    first six months.

    Adopted: The ratio is taken as stated, and is not worked out. With none stated, nothing is cut.

    Why: The text does not settle it, and it is the insurer that applies the cut when it settles.

    Scenario: With no ratio, the discount holds all year
      Given cover starts on 2017-01-01
      And a 12-month loss ratio of 40%
      And these yearly levels of turnover at the ends of the quarters:
        | retail    |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
      When the year is settled
      Then the discount in the second half-year is 30%
      And the balance is 0.00 PLN

  @reading.concordia-coop/uncut-clauses @concerns.4.6 @concerns.4.7 @concerns.5.4.3
  Rule: Whether a cut discount reopens the premiums for liability clauses
    Doubt: The cut applies to the premium of § 5 ust. 2, whose table holds the liability clauses.
    Yet § 4 ust. 6 makes their premiums final.

    Adopted: They keep the discount of the advance for the whole year.

    Why: Ust. 5 makes an exception for a cut discount, and ust. 6 makes none. This is also cheaper
    for the policyholder.

    Scenario: A clause at 500 stays at 350
      The cut takes back only 15% of the 650 for retail sales in quarters 3 and 4.

      Given cover starts on 2017-01-01
      And these liability clauses:
        | 16 | 100 000 |
      And a 12-month loss ratio of 40%
      And these yearly levels of turnover at the ends of the quarters:
        | retail    |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
      And a loss ratio of 150% in the first half-year
      When the year is settled
      Then clause 5.4.3 adds 97.50 PLN
      And the final premium is 1 677.50 PLN

  @reading.concordia-coop/changes @concerns.4.4.2 @concerns.4.4.3 @concerns.4.5
  Rule: How a change during the year is priced
    Doubt: The programme does not say whether the day of a change is on the old amount or the new,
    which band a changed cash sum takes, or which rate a new vehicle takes.

    Adopted: A change counts from the start of its day. Each day is priced on that day's amount,
    with its own cash band, and a new vehicle takes the fleet's rate. Its age and value are tested
    only if the change names it, and days with no insured employee are priced at nothing. An
    untested vehicle and such days each draw a note.

    Why: Every day then costs what a quote for that day's holdings would.

    Background:
      Given cover starts on 2017-01-01
      And these yearly levels of turnover at the ends of the quarters:
        | retail    |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |

    Scenario: A doubled cash sum moves to the next band for its days
      100 × 219/365 + 140 × 146/365 = 116.

      Given cash insured on first risk for 10 000 PLN
      And these changes during the year:
        | on         | item               | by     |
        | 2017-08-08 | cash on first risk | 10 000 |
      When the year is settled
      Then clause 4.5 adds 116 PLN

    Scenario: A cash sum raised above the table is refused
      Given cash insured on first risk for 30 000 PLN
      And these changes during the year:
        | on         | item               | by |
        | 2017-08-08 | cash on first risk | 1  |
      When the year is settled
      Then the case is refused under clause 5.2

    Scenario Outline: Value added to casco takes the fleet's rate, with a note
      5.5% of the value, for 146 of 365 days.

      Given last year's casco claims of 9 000 PLN
      And last year's casco premium of 2 000 PLN
      And these changes during the year:
        | on         | item                    | by      |
        | 2017-08-08 | value of casco vehicles | <value> |
      When the year is settled
      Then the balance is <balance> PLN
      And a note mentions "limits of age and value"

      Examples:
        | value  | balance |
        | 40 000 | 880.00  |
        | 1      | 0.02    |

    Scenario Outline: A vehicle that is sold, or no change of value, needs no note
      Given these vehicles:
        | casco | value  | age |
        | yes   | 40 000 | 3   |
      And these changes during the year:
        | on         | item                    | by      |
        | 2017-08-08 | value of casco vehicles | <value> |
      When the year is settled
      Then the balance is <balance> PLN
      And there are no notes

      Examples:
        | value   | balance |
        | -40 000 | -400.00 |
        | 0       | 0.00    |

    Scenario: The last employees leave
      Given these changes during the year:
        | on         | item      | by  |
        | 2017-10-20 | employees | -10 |
      When the year is settled
      Then the balance is -64.00 PLN
      And a note mentions "no employee had accident cover"

  @reading.concordia-coop/refund-days @concerns.4.4.5
  Rule: When the 21 days to ask for a refund start
    Doubt: Pkt 5 gives 21 days, and does not say from when.

    Adopted: From the receipt of the settlement, as in pkt 4.

    Why: Until then, the policyholder cannot know that there is a difference.

    Scenario: A late settlement moves the last day with it
      Given cover starts on 2017-01-01
      And these yearly levels of turnover at the ends of the quarters:
        | retail  |
        | 800 000 |
        | 800 000 |
        | 800 000 |
        | 800 000 |
      And the settlement is received on 2018-04-10
      When the year is settled
      Then the last day to ask for a refund or credit is 2018-05-01
