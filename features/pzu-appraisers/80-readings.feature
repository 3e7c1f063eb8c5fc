Feature: Readings

  Background:
    Given the pzu-appraisers tariff
    And a guarantee sum of 100 000 EUR

  @reading.pzu-appraisers/revenue-gaps @concerns.2
  Rule: Revenue between two printed bands
    Doubt: One band ends at 500 000 and the next starts at 500 001, so none holds 500 000.50. Every
    later edge has the same gap.

    Adopted: lower-band. A surcharge starts only at its printed lower limit.

    Alternative: upper-band. A surcharge starts as soon as the band below is passed.

    Why: Both fit the table, and the adopted one is cheaper for the policyholder.

    Scenario Outline: Fifty groszy over each edge
      Given the reading revenue-gaps is <choice>
      And a net revenue of <revenue> PLN
      When the premium is quoted
      Then the premium is <premium> PLN

      Examples:
        | choice     | revenue       | premium  |
        | lower-band | 500 000.50    | 570.00   |
        | upper-band | 500 000.50    | 655.50   |
        | lower-band | 1 500 000.50  | 655.50   |
        | upper-band | 1 500 000.50  | 712.50   |
        | lower-band | 3 000 000.50  | 712.50   |
        | upper-band | 3 000 000.50  | 769.50   |
        | lower-band | 5 000 000.50  | 769.50   |
        | upper-band | 5 000 000.50  | 855.00   |
        | lower-band | 10 000 000.50 | 855.00   |
        | upper-band | 10 000 000.50 | 940.50   |
        | lower-band | 25 000 000.50 | 940.50   |
        | upper-band | 25 000 000.50 | 1 026.00 |
        | lower-band | 50 000 000.50 | 1 026.00 |
        | upper-band | 50 000 000.50 | 1 140.00 |

    Scenario Outline: On the alternative, a printed upper limit still belongs to its own band
      Given the reading revenue-gaps is upper-band
      And a net revenue of <revenue> PLN
      When the premium is quoted
      Then the surcharge rate is <rate>

      Examples:
        | revenue     | rate |
        | 500 000     | 0%   |
        | 1 500 000   | 15%  |
        | 3 000 000   | 25%  |
        | 5 000 000   | 35%  |
        | 10 000 000  | 50%  |
        | 25 000 000  | 65%  |
        | 50 000 000  | 80%  |
        | 100 000 000 | 100% |

  @reading.pzu-appraisers/claim-free-steps @concerns.3.1 @concerns.4
  Rule: Whether the steps of 10% add up or multiply
    Doubt: Clause 4 multiplies discounts. It does not say if each period's 10% is a discount of its
    own, or a step within one discount.

    Adopted: added. The discount is 10%, 20% or 30%, and clause 4 multiplies it with the 5%.

    Alternative: compounded. Each period leaves 0.9 of the premium, and never less than 0.7 in all.

    Why: A cap of 30% is just three added steps, and adding is cheaper for the policyholder.

    Scenario Outline: The two part from the second period and meet again at the cap
      Given the reading claim-free-steps is <choice>
      And a net revenue of 400 000 PLN
      And <years> claim-free years
      When the premium is quoted
      Then the claim-free discount is <discount>
      And the premium is <premium> PLN

      Examples:
        | choice     | years | discount | premium |
        | added      | 9     | 30%      | 399.00  |
        | compounded | 9     | 27.1%    | 415.53  |
        | compounded | 3     | 10%      | 513.00  |
        | compounded | 6     | 19%      | 461.70  |
        | compounded | 12    | 30%      | 399.00  |

  @reading.pzu-appraisers/discount-base @concerns.3.1 @concerns.3.2 @concerns.5
  Rule: Whether discounts reduce the surcharge too
    Doubt: Clause 3 reduces "the premium" and does not say if that takes in the surcharge.

    Adopted: with-surcharge. Discounts reduce base premium plus surcharge, and clause 5 caps their
    amount at half the base premium.

    Alternative: base-only. The surcharge is paid in full.

    Why: The discounts reach 33.5% at most, so on the alternative clause 5 could never apply.

    Scenario Outline: The fullest discounts on a 15% surcharge
      655.50 × 0.665 = 435.9075, against 570 × 0.665 + 85.50 = 464.55.

      Given the reading discount-base is <choice>
      And a net revenue of 600 000 PLN
      And 9 claim-free years
      And the contract continues earlier cover
      When the premium is quoted
      Then the premium is <premium> PLN

      Examples:
        | choice         | premium |
        | with-surcharge | 435.91  |
        | base-only      | 464.55  |

  @reading.pzu-appraisers/after-claim @concerns.3.1 @concerns.6
  Rule: What a claim does to the years before it
    Doubt: The discount is given "for each" unbroken claim-free three years. Nothing says that a
    later claim takes it away.

    Adopted: reset. Only cover after the latest policy with a claim counts.

    Alternative: keep. Every earlier clean three years of the unbroken chain keep their 10%.

    Why: A no-claims discount describes the current record.

    Background:
      Given a net revenue of 400 000 PLN
      And the contract is concluded on 2015-01-01

    Scenario Outline: Six clean years, a claim, then three clean years
      Given the reading after-claim is <choice>
      And these earlier policies:
        | first day  | last day   | claims |
        | 2005-01-01 | 2010-12-31 | 0      |
        | 2011-01-01 | 2011-12-31 | 1      |
        | 2012-01-01 | 2014-12-31 | 0      |
      When the premium is quoted
      Then the claim-free discount is <discount>
      And the premium is <premium> PLN

      Examples:
        | choice | discount | premium |
        | reset  | 10%      | 487.35  |
        | keep   | 30%      | 379.05  |

    Scenario: On the alternative, years on either side of a claim do not join into a period
      The first policy has 1 094 days, one short of three years.

      Given the reading after-claim is keep
      And these earlier policies:
        | first day  | last day   | claims |
        | 2009-01-02 | 2011-12-31 | 0      |
        | 2012-01-01 | 2012-12-31 | 2      |
        | 2013-01-01 | 2014-12-31 | 0      |
      When the premium is quoted
      Then the record counts as 2 claim-free years
      And the claim-free discount is 0%

    Scenario: A claim in the last policy leaves only the continuation discount
      Given these earlier policies:
        | first day  | last day   | claims |
        | 2005-01-01 | 2013-12-31 | 0      |
        | 2014-01-01 | 2014-12-31 | 1      |
      When the premium is quoted
      Then the record counts as 0 claim-free years
      And the premium is 541.50 PLN

  @reading.pzu-appraisers/custom-after-claim @concerns.6
  Rule: Starting again after a claim is the dearer choice, taken from custom
    Doubt: Elsewhere the cheaper of two faithful readings of a price is adopted. On that principle
    the reading after-claim would be keep, which the words allow.

    Adopted: An exception. The choice reset is the dearer one for the policyholder. It is taken from
    the custom of the trade, not from the text.

    Why: A no-claims discount that outlived a claim would surprise both parties.

    Scenario Outline: Three clean years before a claim are worth 54.15 PLN
      570 × 0.95 = 541.50, and 570 × 0.90 × 0.95 = 487.35.

      Given the reading after-claim is <choice>
      And a net revenue of 400 000 PLN
      And the contract is concluded on 2015-01-01
      And these earlier policies:
        | first day  | last day   | claims |
        | 2011-01-01 | 2013-12-31 | 0      |
        | 2014-01-01 | 2014-12-31 | 1      |
      When the premium is quoted
      Then the premium is <premium> PLN

      Examples:
        | choice | premium |
        | reset  | 541.50  |
        | keep   | 487.35  |

  @reading.pzu-appraisers/counting-years @concerns.6 @concerns.3.2
  Rule: How earlier policies become years
    Doubt: The tariff speaks of three-year periods and of 30 days, but not of how to count them.
    Nor does it define continuation.

    Adopted: A gap is the next policy's first day, or the day of conclusion, less the last covered
    day. A gap of over 30 days, between two earlier policies too, cuts off all cover before it. The
    contract is a continuation if the last policy is not cut off, even one with a claim. Years are
    the distinct covered days of the unbroken chain, divided by 365 and rounded down.
    A policy that ends at most 30 days after the day of conclusion is being renewed early, and counts
    whole. One that runs on longer counts only up to that day. The result notes either.

    Why: Days in a gap were not insured, and days under two policies were insured only once. A
    renewal is commonly signed before the old policy ends, and should not lose a year by that. But
    years that have not happened yet cannot have been free of claims.

    Background:
      Given a net revenue of 400 000 PLN

    Scenario Outline: Three years are 1 095 covered days
      Given these earlier policies:
        | first day | last day   |
        | <start>   | 2015-12-31 |
      And the contract is concluded on 2016-01-01
      When the premium is quoted
      Then clause 6 says "break: <days>"
      And the record counts as <years> claim-free years

      Examples:
        | start      | days  | years |
        | 2013-01-01 | 1 095 | 3     |
        | 2013-01-02 | 1 094 | 2     |

    Scenario: Days in a bridged gap do not count
      Given these earlier policies:
        | first day  | last day   |
        | 2013-01-01 | 2013-12-31 |
        | 2014-01-02 | 2015-12-31 |
      And the contract is concluded on 2016-01-01
      When the premium is quoted
      Then clause 6 says "break: 1 094"
      And the claim-free discount is 0%

    Scenario: Overlapping days count once, in whatever order the policies are listed
      Given these earlier policies:
        | first day  | last day   |
        | 2014-06-01 | 2014-06-30 |
        | 2014-01-01 | 2015-12-31 |
        | 2013-07-01 | 2013-12-31 |
      And the contract is concluded on 2016-01-01
      When the premium is quoted
      Then clause 6 says "break: 914"
      And the record counts as 2 claim-free years

    Scenario: Days that overlap a policy with a claim are not claim-free
      Given these earlier policies:
        | first day  | last day   | claims |
        | 2012-01-02 | 2013-01-01 | 1      |
        | 2013-01-01 | 2015-12-31 | 0      |
      And the contract is concluded on 2016-01-01
      When the premium is quoted
      Then clause 6 says "break: 1 094"

    Scenario: A renewal signed early counts the running policy whole
      Given these earlier policies:
        | first day  | last day   |
        | 2013-01-01 | 2015-12-31 |
      And the contract is concluded on 2015-12-30
      When the premium is quoted
      Then the premium is 487.35 PLN
      And a note mentions "runs on after 2015-12-30"

    Scenario: Years that have not happened earn nothing
      One covered day is no year, and the cover is continued: 570 × 0.95 = 541.50.

      Given these earlier policies:
        | first day  | last day   |
        | 2015-01-01 | 2024-12-31 |
      And the contract is concluded on 2015-01-01
      When the premium is quoted
      Then the record counts as 0 claim-free years
      And the premium is 541.50 PLN
      And a note mentions "counted only up to that day"

    Scenario Outline: A renewal is early by up to 30 days
      The whole policy has 1 095 days. Up to 2015-11-30 it has 1 064.

      Given these earlier policies:
        | first day  | last day   |
        | 2013-01-01 | 2015-12-31 |
      And the contract is concluded on <day>
      When the premium is quoted
      Then clause 6 says "break: <days>"
      And the premium is <premium> PLN
      And a note mentions "<note>"

      Examples:
        | day        | days  | premium | note                        |
        | 2015-12-01 | 1 095 | 487.35  | all its days are counted    |
        | 2015-11-30 | 1 064 | 541.50  | counted only up to that day |

    Scenario: A renewal signed on the last covered day needs no note
      Given these earlier policies:
        | first day  | last day   |
        | 2013-01-01 | 2015-12-31 |
      And the contract is concluded on 2015-12-31
      When the premium is quoted
      Then there are no notes

  @reading.pzu-appraisers/waiver-last @concerns.7
  Rule: The waiver is neither surcharged nor discounted
    Doubt: Clause 7 does not say if discounts reach the waiver's premium, or if its "base premium"
    takes in the surcharge.

    Adopted: The waiver is computed on the premium of clause 1 and added last.

    Why: Clause 2 uses the same words for the premium of clause 1, and a discount would take the
    waiver below its stated minimum.

    Scenario: A surcharged and discounted policy pays the plain 57
      655.50 × 0.70 × 0.95 + 57 = 492.9075.

      Given a net revenue of 600 000 PLN
      And 9 claim-free years
      And the contract continues earlier cover
      And the recourse waiver is bought
      When the premium is quoted
      Then clause 7 adds 57.00 PLN
      And the premium is 492.91 PLN

  @reading.pzu-appraisers/first-days @concerns.scope
  Rule: Contracts from before the agreement was signed
    Doubt: The agreement dates from 12 January 2014, but its annex covers contracts of all 2014.

    Adopted: The tariff applies from 1 January 2014.

    Why: The annex names whole years and makes no exception.

    Scenario: A contract of 11 January 2014 is priced
      Given a net revenue of 400 000 PLN
      And the contract is concluded on 2014-01-11
      When the premium is quoted
      Then the premium is 570.00 PLN
