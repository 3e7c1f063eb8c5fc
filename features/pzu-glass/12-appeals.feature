Feature: Appeal, arbitration, court and special terms

  Background:
    Given the pzu-glass tariff

  @clause.pzu-glass/terms.22.1
  Rule: A claimant has 30 days to appeal
    A claimant (poszkodowany) who disagrees with the competent unit of PZU, on a refusal or on the
    amount, may ask in writing for the case to be heard again by the unit directly above it. The
    time for this is 30 days from receiving the decision.

    Background:
      Given a private policyholder
      And the decision was received on 1986-07-10

    Scenario: An appeal on the thirtieth day is in time
      Given the appeal was received on 1986-08-09
      When the deadlines are worked out
      Then the timeline includes:
        | when       | who          | what                                     | clause     |
        | 1986-08-09 | policyholder | Appeal in writing to PZU's superior unit | terms.22.1 |
      And there are no notes

    Scenario: An appeal on the thirty-first is late
      Given the appeal was received on 1986-08-10
      When the deadlines are worked out
      Then a note mentions "due by 1986-08-09, but done on 1986-08-10"
      And the timeline includes:
        | when       | what                                     |
        | 1986-08-09 | Appeal in writing to PZU's superior unit |

  @clause.pzu-glass/terms.22.2
  Rule: The time does not run for a claimant who was not told
    The competent unit must tell the claimant of the time limit in ust. 1, and name the superior
    unit to which the appeal can go. If it does not, that time does not run.

    Scenario: An appeal months later meets no time limit
      Given a private policyholder
      And the decision was received on 1986-07-10
      And the claimant was not told how to appeal
      And the appeal was received on 1986-12-01
      When the deadlines are worked out
      Then the timeline is:
        | when       | what              |
        | 1986-12-31 | Answer the appeal |
      And a note mentions "The time to appeal does not run"

  @clause.pzu-glass/terms.22.3
  Rule: The superior unit answers within 30 days
    The superior unit must hear the case, and tell the claimant the result, within 30 days of
    receiving the appeal.

    Scenario: An appeal of 28 July, answered a day late
      Given a private policyholder
      And the appeal was received on 1986-07-28
      And the appeal was answered on 1986-08-28
      When the deadlines are worked out
      Then the timeline is:
        | when       | who | what              | clause     |
        | 1986-08-27 | PZU | Answer the appeal | terms.22.3 |
      And a note mentions "but done on 1986-08-28"

  @clause.pzu-glass/terms.23.1
  Rule: A unit under state arbitration must appeal first
    A socialised unit that is subject to state economic arbitration (państwowy arbitraż gospodarczy)
    may also pursue its claim there. It cannot do so before PZU's superior unit has heard the claim,
    unless that unit has missed the time limit of § 22 ust. 3.

    Background:
      Given a socialised policyholder
      And the policyholder is subject to state arbitration

    Scenario Outline: Arbitration opens with the answer, or when the answer is overdue
      An appeal of 28 July must be answered by 27 August.

      Given the appeal was received on <appealed>
      And the appeal was answered on <answered>
      When the deadlines are worked out
      Then the timeline includes:
        | when    | who          | what                           | clause     |
        | <opens> | policyholder | First day to go to arbitration | terms.23.1 |

      Examples:
        | appealed   | answered   | opens      |
        | 1986-07-28 | 1986-08-12 | 1986-08-12 |
        | 1986-07-28 | 1986-08-27 | 1986-08-27 |
        | 1986-07-28 | 1986-09-15 | 1986-08-28 |
        | 1986-07-28 |            | 1986-08-28 |
        |            | 1986-08-12 | 1986-08-12 |

    Scenario: Without an appeal, neither arbitration nor court is open
      Given the claim was lodged on 1986-06-01
      When the deadlines are worked out
      Then a note mentions "Arbitration is open only after an appeal"
      And a note mentions "No time limit runs"

  @clause.pzu-glass/terms.23.2
  Rule: Anyone else may go to court after 30 days
    A natural person, a private unit, or a socialised unit not subject to state economic arbitration
    may sue without the appeal of § 22. It cannot do so until 30 days have passed since the claim
    was lodged with PZU.

    Scenario Outline: The court opens on the thirty-first day
      Given a <sector> policyholder
      And the claim was lodged on 1986-06-01
      When the deadlines are worked out
      Then the timeline is:
        | when       | who          | what                     | clause     |
        | 1986-07-02 | policyholder | First day to go to court | terms.23.2 |

      Examples:
        | sector     |
        | private    |
        | socialised |

  @clause.pzu-glass/terms.24 @informative
  Rule: The parties may agree other terms
    By agreement with the policyholder, a contract may have terms that add to these or differ from
    them, so long as they do not conflict with mandatory law.

    Informative: Such terms are agreed case by case. Every result here assumes that there are none.
