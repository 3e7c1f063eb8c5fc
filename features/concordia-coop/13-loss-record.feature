Feature: Discounts and loadings for the loss record (§ 5 ust. 4)
  In these scenarios, retail sales of 1 000 000 cost 1 300 and ten employees cost 320.

  Background:
    Given the concordia-coop tariff
    And planned retail sales of 1 000 000 PLN
    And 10 insured employees

  @clause.concordia-coop/5.4.1
  Rule: A good last year earns up to 30%
    The discounts and loadings of ust. 4 apply to the premium of ust. 2. The nominal premium is
    reduced if the loss ratio (szkodowość) of the 12 months before the contract, measured against
    the nominal premium, was low. The first row is subject to pkt 2, as discounts do not add up.

    | Loss ratio under | Discount |
    | 50%              | 30%      |
    | 60%              | 20%      |
    | 70%              | 15%      |
    | 80%              | 10%      |

    Scenario Outline: Each threshold belongs to the worse band
      Given a 12-month loss ratio of <ratio>
      When the premium is quoted
      Then the discount is <discount>
      And the premium is <premium> PLN

      Examples:
        | ratio  | discount | premium  |
        | 0%     | 30%      | 1 230.00 |
        | 49.99% | 30%      | 1 230.00 |
        | 50%    | 20%      | 1 360.00 |
        | 59.99% | 20%      | 1 360.00 |
        | 60%    | 15%      | 1 425.00 |
        | 69.99% | 15%      | 1 425.00 |
        | 70%    | 10%      | 1 490.00 |
        | 79.99% | 10%      | 1 490.00 |
        | 80%    | 0%       | 1 620.00 |

    Scenario: The statement says why no discount is earned
      Given a 12-month loss ratio of 85%
      When the premium is quoted
      Then clause 5.4.1 says "85% is not under 80% and earns 0%"
      And the premium is 1 620.00 PLN

  @clause.concordia-coop/5.4.2
  Rule: Two or three good years earn 40% or 50%
    If the loss ratio, measured against the nominal premium, was under 50% in a longer window before
    the contract, the nominal premium is reduced:

    | Window    | Discount |
    | 24 months | 40%      |
    | 36 months | 50%      |

    Scenario Outline: The longest good window gives the one discount
      Given a 12-month loss ratio of 20%
      And a 24-month loss ratio of <24 months>
      And a 36-month loss ratio of <36 months>
      When the premium is quoted
      Then the discount is <discount>
      And the premium is <premium> PLN

      Examples:
        | 24 months | 36 months | discount | premium  |
        | 50%       |           | 30%      | 1 230.00 |
        | 49.99%    |           | 40%      | 1 100.00 |
        | 49.99%    | 50%       | 40%      | 1 100.00 |
        | 49.99%    | 49.99%    | 50%      | 970.00   |

  @clause.concordia-coop/5.4.3
  Rule: A bad first half-year cuts the discount for the second
    If the loss ratio of the first 6 months of cover, measured against the nominal premium, is over
    100%, the discount rates of pkt 1 or 2 are lowered by 50% for the next six months. The insurer
    takes this into the final premium, under § 4 ust. 4.

    Scenario Outline: Just 100% keeps the discount, and more halves it
      Quarters 3 and 4 have a nominal premium of 650.

      Given cover starts on 2017-01-01
      And a 12-month loss ratio of <last year>
      And a 24-month loss ratio of <two years>
      And these yearly levels of turnover at the ends of the quarters:
        | retail    |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
      And a loss ratio of <first half> in the first half-year
      When the year is settled
      Then the discount is <discount>
      And the discount in the second half-year is <later>
      And clause 5.4.3 says "<reason>"
      And the balance is <balance> PLN

      Examples:
        | last year | two years | first half | discount | later | balance | reason             |
        | 40%       |           | 100%       | 30%      | 30%   | 0.00    | not above 100%     |
        | 40%       |           | 100.01%    | 30%      | 15%   | 97.50   | is 15%, not 30%    |
        | 65%       |           | 150%       | 15%      | 7.5%  | 48.75   | is 7.5%, not 15%   |
        | 40%       | 40%       | 150%       | 40%      | 20%   | 130.00  | is 20%, not 40%    |
        | 90%       |           | 150%       | 0%       | 0%    | 0.00    | no discount to cut |

  @clause.concordia-coop/5.4.4
  Rule: A bad last year adds up to 100%
    The nominal premium is raised if the loss ratio of the last 12-month period of cover before the
    contract, measured against the nominal premium, was high:

    | Loss ratio   | Loading |
    | 201% to 300% | 50%     |
    | 301% to 400% | 70%     |
    | over 401%    | 100%    |

    Scenario Outline: Both ends of each band
      Given a 12-month loss ratio of <ratio>
      When the premium is quoted
      Then the loading is <loading>
      And clause 5.4.4 says "<band>"
      And the premium is <premium> PLN

      Examples:
        | ratio   | band             | loading | premium  |
        | 80%     | below every band | 0%      | 1 620.00 |
        | 200%    | below every band | 0%      | 1 620.00 |
        | 201%    | band 201 to 300% | 50%     | 2 270.00 |
        | 300%    | band 201 to 300% | 50%     | 2 270.00 |
        | 301%    | band 301 to 400% | 70%     | 2 530.00 |
        | 400%    | band 301 to 400% | 70%     | 2 530.00 |
        | 401%    | band 301 to 400% | 70%     | 2 530.00 |
        | 401.01% | above 401%       | 100%    | 2 920.00 |

    Scenario Outline: The top of a band is within it, however the gaps are read
      Given the reading loading-gaps is upper-band
      And a 12-month loss ratio of <ratio>
      When the premium is quoted
      Then the loading is <loading>
      And clause 5.4.4 says "<band>"

      Examples:
        | ratio  | loading | band             |
        | 300%   | 50%     | band 201 to 300% |
        | 400%   | 70%     | band 301 to 400% |
        | 400.5% | 100%    | above 400%       |

  @clause.concordia-coop/5.4.5
  Rule: What counts towards the loss ratio
    Losses (szkodowość) are all indemnities paid for events of the period in question, under all the
    covers that the table in ust. 2 prices. It does not matter whether Concordia Polska TUW paid
    them, or another insurer that covered the co-operative in the previous period.

    Scenario: One year's claims and nominal premium give the 12-month ratio
      Given this loss record, the latest year first:
        | claims paid | nominal premium |
        | 1 100       | 2 000           |
      When the premium is quoted
      Then the 12-month loss ratio is 55%
      And the 24-month loss ratio is none
      And the premium is 1 360.00 PLN

    Scenario: A year with no claims entered has a ratio of 0%
      Given this loss record, the latest year first:
        | nominal premium |
        | 2 000           |
      When the premium is quoted
      Then the 12-month loss ratio is 0%
      And the premium is 1 230.00 PLN

    Scenario: Three years give all three ratios
      1 100 / 2 000, then 1 600 / 4 000, then 3 000 / 5 000.

      Given this loss record, the latest year first:
        | claims paid | nominal premium |
        | 1 100       | 2 000           |
        | 500         | 2 000           |
        | 1 400       | 1 000           |
      When the premium is quoted
      Then the 12-month loss ratio is 55%
      And the 24-month loss ratio is 40%
      And the 36-month loss ratio is 60%
      And the discount is 40%
