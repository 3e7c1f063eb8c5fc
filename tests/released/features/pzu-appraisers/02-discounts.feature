Feature: Discounts

  Background:
    Given the pzu-appraisers tariff
    And a guarantee sum of 100 000 EUR

  @clause.pzu-appraisers/3.1
  Rule: Claim-free discount
    Each unbroken three years of cover without a claim (bezszkodowy) earn 10%, up to 30%.

    Scenario Outline: The discount grows every third year and stops at 30%
      Given a net revenue of 400 000 PLN
      And <years> claim-free years
      When the premium is quoted
      Then the claim-free discount is <discount>
      And the premium is <premium> PLN

      Examples:
        | years | discount | premium |
        | 0     | 0%       | 570.00  |
        | 2     | 0%       | 570.00  |
        | 3     | 10%      | 513.00  |
        | 5     | 10%      | 513.00  |
        | 6     | 20%      | 456.00  |
        | 8     | 20%      | 456.00  |
        | 9     | 30%      | 399.00  |
        | 12    | 30%      | 399.00  |

    Scenario: With no record there is no discount
      Given a net revenue of 400 000 PLN
      When the premium is quoted
      Then the record counts as 0 claim-free years
      And the premium is 570.00 PLN

  @clause.pzu-appraisers/3.2
  Rule: Continuation discount
    Continuing the insurance (kontynuacja) earns 5%.

    Scenario: A continued policy costs 5% less
      Given a net revenue of 400 000 PLN
      And the contract continues earlier cover
      When the premium is quoted
      Then the continuation discount is 5%
      And the premium is 541.50 PLN

    Scenario: A first policy does not
      Given a net revenue of 400 000 PLN
      And the contract does not continue earlier cover
      When the premium is quoted
      Then the continuation discount is 0%
      And the premium is 570.00 PLN

  @clause.pzu-appraisers/4
  Rule: Discounts multiply
    The discounts are taken one after the other, each from what the last has left.

    Scenario Outline: The 5% is taken from what the claim-free discount leaves
      570 × 0.90 × 0.95 = 487.35, where adding 10% and 5% would give 484.50.

      Given a net revenue of 400 000 PLN
      And <years> claim-free years
      And the contract continues earlier cover
      When the premium is quoted
      Then the combined discount is <combined>
      And clause 4 deducts <deducted> PLN
      And the premium is <premium> PLN

      Examples:
        | years | combined | deducted | premium |
        | 3     | 14.5%    | 82.65    | 487.35  |
        | 6     | 24%      | 136.80   | 433.20  |
        | 9     | 33.5%    | 190.95   | 379.05  |

  @clause.pzu-appraisers/5
  Rule: Discounts stop at half the base premium
    All discounts together may not exceed 50% of the premium set by clause 1.

    Scenario Outline: The fullest discounts meet the cap of 285 from a 50% surcharge up
      33.5% of 769.50 is 257.7825, of 855 is 286.425, and of 1 140 is 381.90.

      Given a net revenue of <revenue> PLN
      And 9 claim-free years
      And the contract continues earlier cover
      When the premium is quoted
      Then the discounts granted come to <granted> PLN
      And clause 5 adds <added back> PLN
      And the premium is <premium> PLN

      Examples:
        | revenue    | granted  | added back | premium |
        | 5 000 000  | 257.7825 | 0          | 511.72  |
        | 5 000 001  | 285.00   | 1.425      | 570.00  |
        | 60 000 000 | 285.00   | 96.90      | 855.00  |

  @clause.pzu-appraisers/6
  Rule: Earlier policies count, across gaps of up to 30 days
    The claim-free discount of clause 3.1 takes in every policy that the appraiser held under PZU's
    earlier agreements with the profession's organisations or their unions. The discounts are also
    given if the new contract is concluded no more than 30 days after the last liability policy ran
    out.

    Background:
      Given a net revenue of 400 000 PLN

    Scenario: Policies from before this agreement earn the discount
      2008 to 2013 hold 2 192 days, or six whole years. 570 × 0.80 × 0.95 = 433.20.

      Given these earlier policies:
        | first day  | last day   |
        | 2008-01-01 | 2010-12-31 |
        | 2011-01-01 | 2013-12-31 |
      And the contract is concluded on 2014-01-15
      When the premium is quoted
      Then the record counts as 6 claim-free years
      And the premium is 433.20 PLN
      And there are no notes

    Scenario Outline: A new contract on the 30th day keeps both discounts, on the 31st neither
      Given these earlier policies:
        | first day  | last day   |
        | 2012-01-01 | 2014-12-31 |
      And the contract is concluded on <day>
      When the premium is quoted
      Then the claim-free discount is <claim-free>
      And the continuation discount is <continuation>
      And the premium is <premium> PLN

      Examples:
        | day        | claim-free | continuation | premium |
        | 2015-01-30 | 10%        | 5%           | 487.35  |
        | 2015-01-31 | 0%         | 0%           | 570.00  |

    Scenario Outline: A gap of 31 days between two policies cuts off all before it
      Given these earlier policies:
        | first day  | last day   |
        | 2009-01-01 | 2010-12-31 |
        | 2011-01-01 | 2013-12-31 |
        | <restart>  | 2015-02-28 |
      And the contract is concluded on 2015-03-01
      When the premium is quoted
      Then the record counts as <years> claim-free years
      And the premium is <premium> PLN

      Examples:
        | restart    | years | premium |
        | 2014-01-30 | 6     | 433.20  |
        | 2014-01-31 | 1     | 541.50  |
