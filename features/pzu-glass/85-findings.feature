Feature: Findings

  Background:
    Given the pzu-glass tariff

  @finding.pzu-glass/threshold-cliff @concerns.terms.6.1
  Rule: One grosz of loss is worth 500 złoty
    A loss of 500 pays nothing, and a loss of 500.01 pays in full. A policyholder with a small loss
    gains by making it larger.

    Scenario Outline: The indemnity leaps at the threshold
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value  |
        | commercial | <loss> |
      When the claim is settled
      Then the indemnity is <indemnity> PLZ

      Examples:
        | loss   | indemnity |
        | 500.00 | 0.00      |
        | 500.01 | 500.01    |

  @finding.pzu-glass/late-documents-pay-sooner @concerns.terms.11 @concerns.terms.11.1
  Rule: Filing one day late brings the payment forward
    Documents filed on the fourteenth day leave PZU its 30 days. Filed on the fifteenth, they must be
    paid 14 days later, which is the twenty-ninth day. The text is applied as it stands.

    Scenario Outline: A notice of 1 June
      Given a private policyholder
      And the loss was reported on 1986-06-01
      And the documents were filed on <filed>
      When the deadlines are worked out
      Then the timeline includes:
        | when     | what              |
        | <pay by> | Pay the indemnity |

      Examples:
        | filed      | pay by     |
        | 1986-06-15 | 1986-07-01 |
        | 1986-06-16 | 1986-06-30 |

  @finding.pzu-glass/court-before-payment @concerns.terms.11.1 @concerns.terms.23.2
  Rule: The court can open before the indemnity is due
    The wait for the court takes no account of the exceptions in § 11. A claimant who files the
    documents late may sue while PZU is still in time.

    Scenario: Documents filed two months after the notice
      Given a private policyholder
      And the loss was reported on 1986-06-01
      And the documents were filed on 1986-08-01
      When the deadlines are worked out
      Then the timeline includes:
        | when       | what                     |
        | 1986-07-02 | First day to go to court |
        | 1986-08-15 | Pay the indemnity        |

  @finding.pzu-glass/wait-and-see @concerns.terms.18.3 @concerns.terms.21
  Rule: A private policyholder can renew after the glass has broken
    A payment within the days of grace covers losses that have already happened. So a policyholder
    can wait 30 days for nothing, and pay only if something breaks. § 21 also overlooks this: it
    reserves the renewal of § 18 ust. 2, but not that of ust. 3.

    Scenario: The pane breaks on 10 January, and the premium is paid on the 11th
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And cover starts on 1986-01-01
      And the loss happened on 1987-01-10
      And the next year's premium was paid on 1987-01-11
      When the claim is settled
      Then the indemnity is 4 000.00 PLZ

  @finding.pzu-glass/small-claim-costs-refund @concerns.terms.19 @concerns.terms.20.1 @concerns.terms.20.2
  Rule: A small indemnity can cost a far larger refund
    Any indemnity forfeits the whole refund, whatever its size and whichever party terminates. PZU
    can pay 501 in the first weeks, terminate, and keep the premium for the rest of the year.

    Background:
      Given cover starts on 1986-01-01
      And a premium of 3 650 PLZ for the year
      And the contract ends by termination
      And the first day without cover is 1986-03-01

    Scenario: With no indemnity, 306 days are refunded
      When the refund is worked out
      Then the refund is 3 060.00 PLZ

    Scenario: With any indemnity, none are
      Given an indemnity was paid in the year
      When the refund is worked out
      Then the refund is 0.00 PLZ
