Feature: Readings of the price
  In these scenarios, ten employees cost 320.

  Background:
    Given the concordia-coop tariff
    And 10 insured employees

  @reading.concordia-coop/retail-band @concerns.5.2 @concerns.4.3.1
  Rule: Whether the lower retail rate applies to all sales or only to the excess
    Doubt: The table gives one rate for retail sales up to 1 000 000 and another above. It does not
    say whether the second applies to the first million too.

    Adopted: whole. The rate of the band applies to the whole amount.

    Alternative: marginal. The first million takes the first rate, and only the rest the second.

    Why: § 4 ust. 3 multiplies one rate by the total declared, and this is cheaper for the
    policyholder.

    Scenario Outline: The two differ by 200 at any sales above the million
      On the alternative, 2 000 000 costs 1 600 + 1 400 with CARGO, and 1 300 + 1 100 without.

      Given the reading retail-band is <choice>
      And planned retail sales of <sales> PLN
      And CARGO is <CARGO>
      When the premium is quoted
      Then the premium is <premium> PLN

      Examples:
        | choice   | sales     | CARGO        | premium  |
        | whole    | 2 000 000 | included     | 3 120.00 |
        | marginal | 2 000 000 | included     | 3 320.00 |
        | marginal | 2 000 000 | not included | 2 720.00 |
        | marginal | 1 000 001 | included     | 1 920.00 |
        | marginal | 600 000   | included     | 1 280.00 |

  @reading.concordia-coop/retail-alone @concerns.5.2
  Rule: Which sales decide the retail band
    Doubt: The edge of 1 000 000 is set on gross sales. That may be the sales of the retail row, or
    all the co-operative's sales.

    Adopted: The sales of that row alone: retail, catering, buying-in of produce and services,
    taken together.

    Why: The edge stands within that row, beside the base that the row names, and no other row has
    bands.

    Scenario: Wholesale does not lift the shops into the cheaper band
      0.13% of 800 000 and 0.05% of 600 000: 1 040 + 300.

      Given this planned turnover:
        | retail    | 800 000 |
        | wholesale | 600 000 |
      When the premium is quoted
      Then clause 5.2 says "band up to 1 000 000"
      And the premium is 1 660.00 PLN

  @reading.concordia-coop/cash-band @concerns.5.2
  Rule: Whether a cash band's rate applies to the whole sum
    Doubt: Cash on first risk has three rates, each for a sum insured up to a limit. The table does
    not say whether a sum is priced whole or in slices.

    Adopted: whole. The rate of the sum's band applies to all of it.

    Alternative: marginal. Each slice of 10 000 takes its own rate.

    Why: § 4 ust. 5 speaks of one rate times the declared sum, and this is cheaper for the
    policyholder.

    Scenario Outline: The highest sum costs 165 whole, and 100 + 70 + 55 in slices
      Given the reading cash-band is <choice>
      And cash insured on first risk for <sum> PLN
      When the premium is quoted
      Then the premium is <premium> PLN

      Examples:
        | choice   | sum    | premium |
        | whole    | 30 000 | 485.00  |
        | marginal | 30 000 | 545.00  |
        | whole    | 15 000 | 425.00  |
        | marginal | 15 000 | 455.00  |

  @reading.concordia-coop/long-record @concerns.5.4.2
  Rule: Whether a long record needs good shorter windows too
    Doubt: A ratio under 50% in the last 24 or 36 months may mean over that window as a whole, or at
    every stage of it.

    Adopted: window-alone. A ratio under 50% over the whole window is enough.

    Alternative: every-window. Each shorter window must also be given, and be under 50%.

    Why: The clause names one ratio for one period, and this is cheaper for the policyholder.

    Scenario Outline: A weak last year after two good ones
      Retail sales cost 1 300.

      Given the reading long-record is <choice>
      And planned retail sales of 1 000 000 PLN
      And a 12-month loss ratio of <12 months>
      And a 24-month loss ratio of <24 months>
      And a 36-month loss ratio of <36 months>
      When the premium is quoted
      Then the discount is <discount>
      And the premium is <premium> PLN

      Examples:
        | choice       | 12 months | 24 months | 36 months | discount | premium  |
        | window-alone | 90%       | 45%       | 30%       | 50%      | 970.00   |
        | every-window | 90%       | 45%       | 30%       | 0%       | 1 620.00 |
        | window-alone |           |           | 30%       | 50%      | 970.00   |
        | every-window |           |           | 30%       | 0%       | 1 620.00 |
        | every-window | 10%       | 60%       | 45%       | 30%      | 1 230.00 |
        | every-window | 10%       | 20%       | 45%       | 50%      | 970.00   |

  @reading.concordia-coop/loading-gaps @concerns.5.4.4
  Rule: Loss ratios between the printed loading bands
    Doubt: No band holds a ratio of 200.5%, 300.5% or 400.5%, or of exactly 401%.

    Adopted: lower-band. A loading starts only where it is printed: 50% from 201%, 70% from 301%,
    and 100% above 401%.

    Alternative: upper-band. The loadings start above 200%, 300% and 400%.

    Why: Both fit the table, and the adopted one is cheaper for the policyholder.

    Scenario Outline: Each gap, and the edges before them
      Retail sales cost 1 300.

      Given the reading loading-gaps is <choice>
      And planned retail sales of 1 000 000 PLN
      And a 12-month loss ratio of <ratio>
      When the premium is quoted
      Then the loading is <loading>
      And the premium is <premium> PLN

      Examples:
        | choice     | ratio  | loading | premium  |
        | lower-band | 200.5% | 0%      | 1 620.00 |
        | upper-band | 200.5% | 50%     | 2 270.00 |
        | lower-band | 300.5% | 50%     | 2 270.00 |
        | upper-band | 300.5% | 70%     | 2 530.00 |
        | lower-band | 400.5% | 70%     | 2 530.00 |
        | upper-band | 400.5% | 100%    | 2 920.00 |
        | lower-band | 401%   | 70%     | 2 530.00 |
        | upper-band | 401%   | 100%    | 2 920.00 |
        | upper-band | 200%   | 0%      | 1 620.00 |
        | upper-band | 300%   | 50%     | 2 270.00 |
        | upper-band | 400%   | 70%     | 2 530.00 |

  @reading.concordia-coop/adjusted-lines @concerns.5.4.1 @concerns.5.4.4 @concerns.4.6
  Rule: Which lines take discounts and loadings
    Doubt: § 5 ust. 4 adjusts the premium of ust. 2. The liability clauses stand in that table, but
    have flat premiums that § 4 ust. 6 calls final.

    Adopted: Every line of ust. 2 is adjusted, the clause premiums too. No line of ust. 3 is.

    Why: Ust. 4 makes no exception within the table. Being final only keeps a premium out of the
    settlement.

    Scenario Outline: A clause at 500 is adjusted; casco at 1 000 and accidents at 372 are not
      Given these liability clauses:
        | 16 | 100 000 |
      And these vehicles:
        | casco | value  | age | accident |
        | yes   | 40 000 | 3   | yes      |
      And a 12-month loss ratio of <ratio>
      When the premium is quoted
      Then the premium is <premium> PLN

      Examples:
        | ratio | premium  |
        | 10%   | 1 722.00 |
        | 500%  | 2 372.00 |

  @reading.concordia-coop/discount-and-loading @concerns.5.4.2 @concerns.5.4.4
  Rule: A discount and a loading at once
    Doubt: A small bad year after large good ones can earn a long-record discount and draw a
    loading. The tariff does not say how they combine.

    Adopted: Both apply, each as a share of the nominal premium.

    Why: Each clause changes the nominal premium by its percentage, and neither yields to the other.

    Scenario: 50% off and 50% on cancel out
      Given planned retail sales of 1 000 000 PLN
      And a 12-month loss ratio of 210%
      And a 36-month loss ratio of 45%
      When the premium is quoted
      Then clause 5.4.2 deducts 650 PLN
      And clause 5.4.4 adds 650 PLN
      And the premium is 1 620.00 PLN

  @reading.concordia-coop/no-record @concerns.5.4.1
  Rule: A co-operative with no loss record
    Doubt: One that was not insured last year had no claims, but had no nominal premium either.

    Adopted: With no ratio there is no discount and no loading. A ratio of 0% earns the discount.

    Why: A ratio needs a premium to be measured against.

    Scenario Outline: No record is not the same as no claims
      Given planned retail sales of 1 000 000 PLN
      And a 12-month loss ratio of <ratio>
      When the premium is quoted
      Then the premium is <premium> PLN

      Examples:
        | ratio | premium  |
        |       | 1 620.00 |
        | 0%    | 1 230.00 |

  @reading.concordia-coop/one-last-year @concerns.5.4.1 @concerns.5.4.4
  Rule: The last year is the same for discounts and for loadings
    Doubt: Discounts look at the 12 months before the contract, and loadings at the last 12-month
    period of cover before it. After a break in cover, these are different periods.

    Adopted: One ratio serves both.

    Why: They are the same period when cover is renewed without a break, and the two scales do not
    overlap.

    Scenario Outline: One ratio gives a discount, a loading or neither
      Given planned retail sales of 1 000 000 PLN
      And a 12-month loss ratio of <ratio>
      When the premium is quoted
      Then the discount is <discount>
      And the loading is <loading>

      Examples:
        | ratio | discount | loading |
        | 75%   | 10%      | 0%      |
        | 150%  | 0%       | 0%      |
        | 250%  | 0%       | 50%     |

  @reading.concordia-coop/pooled-years @concerns.5.4.2 @concerns.5.4.5
  Rule: The ratio over several years
    Doubt: Pkt 5 defines losses as an amount, and no clause says how two or three years make one
    ratio.

    Adopted: All claims of the window are divided by all its nominal premiums, and the ratio is not
    rounded.

    Why: That is how a loss ratio over a period is commonly measured. A mean of yearly ratios would
    weigh a small year as heavily as a large one.

    Scenario: Years at 90% and 30% make 45%, not their mean of 60%
      Given this loss record, the latest year first:
        | claims paid | nominal premium |
        | 900         | 1 000           |
        | 900         | 3 000           |
      When the premium is quoted
      Then the 24-month loss ratio is 45%
      And the discount is 40%

    Scenario: A ratio just under 50% is not rounded up to it
      Given this loss record, the latest year first:
        | claims paid | nominal premium |
        | 1 499.99    | 3 000           |
      When the premium is quoted
      Then the discount is 30%

  @reading.concordia-coop/no-bracket @concerns.5.2
  Rule: Lines with no rate in brackets
    Doubt: Machinery depots, transport and hotels, and non-business income stand in the group with
    CARGO, but have no rate without it.

    Adopted: They cost the same with or without CARGO.

    Why: CARGO is optional, so these lines must have a price without it, and only one is printed.

    Scenario Outline: A machinery depot pays 450 either way
      Given this planned turnover:
        | machinery depots | 1 000 000 |
      And CARGO is <CARGO>
      When the premium is quoted
      Then the premium is 770.00 PLN

      Examples:
        | CARGO        |
        | included     |
        | not included |

  @reading.concordia-coop/appraised-base @concerns.4.3.2 @concerns.5.2
  Rule: What the rates for appraised assets are charged on
    Doubt: § 4 ust. 3 pkt 2 charges the co-operative's own fixed assets on their gross value in the
    books, with no exception. The table charges appraised assets on the appraiser's value.

    Adopted: An appraised asset is charged on its appraised value, and not on its book value too.

    Why: The table is the more specific rule, and § 3 A ust. 3 pays such an asset up to that value.

    Scenario: A store appraised at 500 000 pays 0.13% of that
      Given appraised assets in own use of 500 000 PLN
      When the premium is quoted
      Then clause 5.2 adds 650 PLN
      And the premium is 970.00 PLN

  @reading.concordia-coop/glass-base @concerns.5.2 @concerns.4.5
  Rule: What the glass rate is charged on
    Doubt: The glass row has lost its last cell, which would name the base of the 1.2%.

    Adopted: The sum insured.

    Why: § 3 C limits glass cover to a sum stated in the policy, and § 4 ust. 5 provides for
    premiums on a declared sum.

    Scenario: 1.2% of a sum of 10 000
      Given glass insured for 10 000 PLN
      When the premium is quoted
      Then the premium is 440.00 PLN

  @reading.concordia-coop/both-cash-systems @concerns.5.2
  Rule: Cash insured on both systems
    Doubt: Cash may be insured on variable sums or on first risk. The table does not say whether one
    policy may have both.

    Adopted: Both are priced, with a note.

    Why: Nothing forbids it, and different cash desks may use different systems. But the same cash
    may have been entered twice.

    Scenario: 370 on receipts and 100 on first risk
      Given this planned turnover:
        | cash receipts | 1 000 000 |
      And cash insured on first risk for 10 000 PLN
      When the premium is quoted
      Then the premium is 790.00 PLN
      And a note mentions "both systems"

    Scenario Outline: One system draws no note
      Given this planned turnover:
        | retail        | 500 000    |
        | cash receipts | <receipts> |
      And appraised assets in own use of 100 000 PLN
      And cash insured on first risk for <sum> PLN
      When the premium is quoted
      Then the schedule of covers includes:
        | cover               | limit |
        | Cash outside a safe | 3 000 |
      And there are no notes

      Examples:
        | receipts | sum    |
        | 500 000  | 0      |
        | 0        | 10 000 |

  @reading.concordia-coop/nothing-declared @concerns.1.2 @concerns.5.2
  Rule: A compulsory cover with nothing declared for it
    Doubt: Liability is priced only through turnover, and electronics and machinery only through
    fixed assets. All three are compulsory, and the tariff has no minimum premium.

    Adopted: An application with no turnover or no fixed assets is priced, with a note. One with no
    employees is refused.

    Why: A co-operative may truly have no sales or own nothing. Declaring no employees is the only
    way to leave out NNW, which § 1 ust. 2 forbids.

    Scenario: Cash receipts alone pay for no stock or liability
      Given this planned turnover:
        | cash receipts | 100 000 |
      And these fixed assets:
        | appraised, lent out | 100 000 |
      When the premium is quoted
      Then the premium is 577.00 PLN
      And a note mentions "No turnover is declared"

    Scenario: Turnover alone pays for no electronics or machinery
      Given planned retail sales of 100 000 PLN
      When the premium is quoted
      Then the premium is 450.00 PLN
      And a note mentions "No fixed assets are declared"

    Scenario: A liability claim under a policy with no sales is counted, with a note
      Given cover starts on 2017-01-01
      And a claim under the liability cover
      And these third-party claims, in order of payment:
        | event on   | claimed |
        | 2017-02-10 | 500     |
      When the claim is assessed
      Then the most payable is 500.00 PLN
      And a note mentions "declares no sales"

  @reading.concordia-coop/odd-groszy @concerns.4.2
  Rule: Instalments that cannot be equal
    Doubt: Not every premium divides into four equal amounts of whole groszy.

    Adopted: Each is a quarter of the premium, rounded down to 0.01. The first takes the remainder.

    Why: The instalments must add up to the premium, and it is commercial habit to put the odd
    groszy first.

    Scenario Outline: Up to three groszy go on the first instalment
      Given glass insured for <sum> PLN
      When the premium is quoted
      Then the premium is <premium> PLN
      And the instalments are <first>; <later>; <later>; <later>

      Examples:
        | sum      | premium | first | later |
        | 1 000    | 332.00  | 83.00 | 83.00 |
        | 1 001    | 332.01  | 83.01 | 83.00 |
        | 1 002.50 | 332.03  | 83.03 | 83.00 |
        | 1 005    | 332.06  | 83.03 | 83.01 |

  @reading.concordia-coop/whole-advance @concerns.3.B.4
  Rule: Which premium sets the burglary limit
    Doubt: The limit is three times the advance premium. That may be the premium for theft cover
    alone, or for the whole package.

    Adopted: The whole advance premium, after discounts and loadings, as rounded.

    Why: The rates are joint, so no premium for theft alone exists. This is also better for the
    policyholder.

    Scenario: Glass, casco and accident premiums raise the limit
      12.012 + 1 000 + 320 is rounded to 1 332.01 before it is trebled.

      Given glass insured for 1 001 PLN
      And these vehicles:
        | casco | value  | age |
        | yes   | 40 000 | 3   |
      When the premium is quoted
      Then the burglary limit is 3 996.03 PLN

    Scenario Outline: The schedule holds cash to the burglary limit only where that is lower
      Glass costs 1.2%, and cash receipts 0.037%: 320 + 37 + 643 = 1 000, or a grosz less.

      Given planned cash receipts of 100 000 PLN
      And glass insured for <glass> PLN
      When the premium is quoted
      Then the schedule of covers includes:
        | cover   | limit   |
        | <cover> | <limit> |

      Examples:
        | glass     | cover                                     | limit    |
        | 53 583.33 | Cash outside a safe                       | 3 000    |
        | 53 582.50 | Cash outside a safe, in a burglary        | 2 999.97 |
        | 53 582.50 | Cash outside a safe, except in a burglary | 3 000    |

  @reading.concordia-coop/ineligible @concerns.3.H.1 @concerns.3.H.3 @concerns.3.I.1 @concerns.3.K.3
  Rule: One vehicle or person that cannot be insured
    Doubt: The programme says who and what can be insured, but not what becomes of an application
    that asks for more.

    Adopted: The whole case is refused, naming the vehicle or the person.

    Why: A price that silently left one out would be taken for cover that does not exist.

    Scenario: One old vehicle stops the quote for the fleet
      Given these vehicles:
        | casco | value  | age |
        | yes   | 40 000 | 17  |
        | yes   | 60 000 | 2   |
      When the premium is quoted
      Then the case is refused under clause 3.H.1
      And the message mentions "Vehicle 1"

  @reading.concordia-coop/assistance @concerns.3.I.1 @concerns.3.I.2 @concerns.5.3
  Rule: Assistance has no price of its own, and its weight limit binds lorries
    Doubt: Assistance is optional, but shares one rate with casco, and has none where it goes with
    motor liability cover. The limit of 3.5 tonnes may bind lorries alone, or cars too.

    Adopted: A vehicle has assistance if it is asked for, at no further charge. Only a lorry's
    weight is tested.

    Why: No other price is printed, and the weight follows the word for lorries.

    Scenario: A heavy car with motor liability cover has assistance for nothing
      Given these vehicles:
        | kind | gross weight | motor liability | assistance |
        | car  | 3.8          | yes             | yes        |
      When the premium is quoted
      Then the premium is 320.00 PLN
      And the schedule of covers includes:
        | code | limit |
        | ASK  | 5 000 |
