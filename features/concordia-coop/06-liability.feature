Feature: Liability (§ 3 D)

  Background:
    Given the concordia-coop tariff
    And cover starts on 2017-01-01
    And planned retail sales of 2 000 000 PLN
    And 10 insured employees
    And a claim under the liability cover

  @clause.concordia-coop/3.D.1
  Rule: The sum is 100 000 for each quarter
    The guarantee sum (suma gwarancyjna) is 100 000 PLN for one event and for all events in each
    quarter of the cover. It serves the events that take place in that quarter.

    Scenario Outline: One event, on both sides of the sum
      Given these third-party claims, in order of payment:
        | event on   | claimed   |
        | 2017-02-10 | <claimed> |
      When the claim is assessed
      Then the claim is covered
      And the limit of the cover is 100 000 PLN
      And the most payable is <payable> PLN

      Examples:
        | claimed    | payable    |
        | 99 999.99  | 99 999.99  |
        | 100 000    | 100 000.00 |
        | 100 000.01 | 100 000.00 |

    Scenario: A claim paid late still draws on the quarter of its event
      Given these third-party claims, in order of payment:
        | event on   | claimed |
        | 2017-02-10 | 90 000  |
        | 2017-05-08 | 5 000   |
        | 2017-03-01 | 30 000  |
      When the claim is assessed
      Then the run of claims is:
        | event on   | quarter | claimed | paid   | sum left |
        | 2017-02-10 | 1       | 90 000  | 90 000 | 10 000   |
        | 2017-05-08 | 2       | 5 000   | 5 000  | 95 000   |
        | 2017-03-01 | 1       | 30 000  | 10 000 | 0        |

    Scenario: An event outside the year has no quarter and no sum
      Given these third-party claims, in order of payment:
        | event on   | claimed |
        | 2016-12-31 | 5 000   |
        | 2018-01-01 | 5 000   |
      When the claim is assessed
      Then the claim is not covered
      And clause 3.D.1 says "Claim 2: its event of 2018-01-01 is outside the year"
      And the run of claims is:
        | quarter | paid | sum left |
        | none    | 0    | none     |
        | none    | 0    | none     |

  @clause.concordia-coop/3.D.2
  Rule: Each payment wears the quarter's sum down
    Every indemnity that is paid reduces the sum for its quarter, until nothing is left.

    Scenario: Four claims in one quarter
      Given these third-party claims, in order of payment:
        | event on   | claimed |
        | 2017-01-05 | 60 000  |
        | 2017-02-10 | 25 000  |
        | 2017-03-01 | 40 000  |
        | 2017-03-20 | 2 000   |
      When the claim is assessed
      Then the run of claims is:
        | claimed | paid   | sum left |
        | 60 000  | 60 000 | 40 000   |
        | 25 000  | 25 000 | 15 000   |
        | 40 000  | 15 000 | 0        |
        | 2 000   | 0      | 0        |
      And clause 3.D.2 deducts 27 000 PLN
      And the most payable is 100 000.00 PLN

  @clause.concordia-coop/3.D.3
  Rule: The sum is renewed every quarter
    Each quarter, the guarantee sum returns to its full 100 000 PLN.

    Scenario: The sum is whole again on the first day of each quarter
      Given these third-party claims, in order of payment:
        | event on   | claimed |
        | 2017-01-01 | 100 000 |
        | 2017-03-31 | 1 000   |
        | 2017-04-01 | 100 000 |
        | 2017-06-30 | 1 000   |
        | 2017-07-01 | 100 000 |
        | 2017-09-30 | 1 000   |
        | 2017-10-01 | 100 000 |
        | 2017-12-31 | 1 000   |
      When the claim is assessed
      Then the run of claims is:
        | quarter | paid    |
        | 1       | 100 000 |
        | 1       | 0       |
        | 2       | 100 000 |
        | 2       | 0       |
        | 3       | 100 000 |
        | 3       | 0       |
        | 4       | 100 000 |
        | 4       | 0       |
      And the most payable is 400 000.00 PLN

    Scenario: What a quarter leaves unused is not carried over
      Given these third-party claims, in order of payment:
        | event on   | claimed |
        | 2017-02-10 | 10 000  |
        | 2017-05-08 | 150 000 |
      When the claim is assessed
      Then clause 3.D.3 says "Quarter 2 starts with the full sum of 100 000 PLN"
      And the most payable is 110 000.00 PLN

  @clause.concordia-coop/3.D.4
  Rule: Five clauses can extend the cover
    Liability cover can be extended by these clauses, as the general terms Concordia Firma word
    them:

    - 2A, tenant's liability: damage to other people's real estate;
    - 3A: damage to things in the co-operative's care, custody or control;
    - 5, employer's liability: harm to employees from an accident at work;
    - 8, hotelier's liability: damage to things that guests bring in;
    - 16, product liability: harm from a defective product, from supplying a product other than the
      one agreed, or from work or services, also after they are finished.

    Scenario Outline: A loss that needs a clause is covered only if that clause was bought
      Given these liability clauses:
        | <bought> | 20 000 |
      And these third-party claims, in order of payment:
        | event on   | claimed | clause   |
        | 2017-02-10 | 8 000   | <needed> |
      When the claim is assessed
      Then the claim is <verdict>
      And clause 3.D.4 says "needs clause <needed>"
      And the run of claims is:
        | clause   | paid   | sum left |
        | <needed> | <paid> | <left>   |

      Examples:
        | bought | needed | verdict     | paid  | left    |
        | 2A     | 2A     | covered     | 8 000 | 92 000  |
        | 3A     | 3A     | covered     | 8 000 | 92 000  |
        | 5      | 5      | covered     | 8 000 | 92 000  |
        | 8      | 8      | covered     | 8 000 | 92 000  |
        | 16     | 16     | covered     | 8 000 | 92 000  |
        | 5      | 16     | not covered | 0     | 100 000 |

  @clause.concordia-coop/3.D.5
  Rule: Each clause has its own limit
    The limits of liability under these clauses, and their premiums, are set out elsewhere in the
    programme. The text points to § 4; they stand in § 5 ust. 2.

    Background:
      Given these liability clauses:
        | 5  | 40 000 |
        | 16 | 20 000 |

    Scenario Outline: Employer's liability, on both sides of a limit of 40 000
      Given these third-party claims, in order of payment:
        | event on   | claimed   | clause |
        | 2017-02-10 | <claimed> | 5      |
      When the claim is assessed
      Then clause 3.D.5 deducts <cut> PLN
      And the most payable is 40 000.00 PLN

      Examples:
        | claimed   | cut  |
        | 40 000    | 0    |
        | 40 000.01 | 0.01 |

    Scenario: A payment wears down its own clause's limit, and no other
      Given these third-party claims, in order of payment:
        | event on   | claimed | clause |
        | 2017-01-12 | 30 000  | 5      |
        | 2017-02-10 | 30 000  | 16     |
        | 2017-03-01 | 30 000  | 5      |
      When the claim is assessed
      Then the run of claims is:
        | clause | paid   | sum left |
        | 5      | 30 000 | 70 000   |
        | 16     | 20 000 | 50 000   |
        | 5      | 10 000 | 40 000   |

    Scenario: The run of claims shows what is left of each clause's limit
      Given these third-party claims, in order of payment:
        | event on   | claimed | clause |
        | 2017-01-12 | 25 000  | 5      |
        | 2017-02-10 | 1 000   |        |
        | 2017-02-20 | 1 000   | 8      |
        | 2017-03-01 | 30 000  | 5      |
        | 2017-04-01 | 4 000   | 5      |
      When the claim is assessed
      Then the run of claims is:
        | paid   | sum left | clause limit left |
        | 25 000 | 75 000   | 15 000            |
        | 1 000  | 74 000   | none              |
        | 0      | 74 000   | none              |
        | 15 000 | 59 000   | 0                 |
        | 4 000  | 96 000   | 36 000            |
