Feature: The policyholder's duties

  Background:
    Given the pzu-glass tariff

  @clause.pzu-glass/terms.13.1 @informative
  Rule: Answer PZU's questions
    The policyholder must disclose every known circumstance that PZU asked about before the contract
    was concluded. If PZU concluded it with some questions unanswered, what was left out counts as
    immaterial.

    Informative: The terms attach no amount, date or sanction to this duty.

  @clause.pzu-glass/terms.13.2.a
  Rule: A socialised unit pays within 30 days
    A socialised unit must pay the premium within 30 days of the delivery of the policy, or of the
    calculation of the premium due.

    Scenario Outline: The 30 days run from the policy or from the bill
      Given a socialised policyholder
      And the policy was delivered on <policy>
      And the bill for the premium was delivered on <bill>
      When the deadlines are worked out
      Then the timeline is:
        | when     | who          | what            | clause       |
        | <pay by> | policyholder | Pay the premium | terms.13.2.a |

      Examples:
        | policy     | bill       | pay by     |
        | 1986-03-20 |            | 1986-04-19 |
        |            | 1986-04-10 | 1986-05-10 |

  @clause.pzu-glass/terms.13.2.b
  Rule: A private policyholder pays the whole period in advance
    A natural person or private unit must pay the premium on concluding the contract, in advance
    for the whole period of insurance.

    Scenario: The premium is due with the application
      Given a private policyholder
      And the application was made on 1986-03-10
      When the deadlines are worked out
      Then the timeline includes:
        | when       | who          | what                         | clause       |
        | 1986-03-10 | policyholder | Pay the whole year's premium | terms.13.2.b |

  @clause.pzu-glass/terms.13.3 @informative
  Rule: Report a change of address
    The policyholder must tell PZU of a new address. Otherwise a letter that PZU sends to the last
    known address has legal effect.

    Informative: It settles whether a letter counts as delivered. The day of delivery is an input.

  @clause.pzu-glass/terms.14.1
  Rule: Limit the loss, or risk the indemnity
    After a loss the policyholder must use every available means to reduce it, and to protect items
    in direct danger. Gross negligence in this forfeits the indemnity, unless in the circumstances
    paying all or part of it accords with the principles of social coexistence or the interests of
    the national economy. The four further duties follow.

    Background:
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |

    Scenario: Gross negligence forfeits the indemnity
      Given the duty to limit the loss was grossly neglected
      When the claim is settled
      Then the indemnity is 0.00 PLZ
      And the claim is denied under terms.14.1
      And PZU may not pay less

    Scenario: Where payment is fair, all or part is due
      Given the duty to limit the loss was grossly neglected
      And payment is found to be fair
      When the claim is settled
      Then the indemnity is 4 000.00 PLZ
      And PZU may pay less
      And a note mentions "fair to pay only a part"
      And clause terms.14.1 says "Breach of duty: the duty to limit the loss was grossly neglected"

    Scenario: Ordinary neglect is a breach, but forfeits nothing
      Given the duty to limit the loss was neglected
      When the claim is settled
      Then the indemnity is 4 000.00 PLZ
      And clause terms.14.1 says "Breach of duty"
      And PZU may not pay less

  @clause.pzu-glass/terms.14.1.1
  Rule: Report the loss within 3 days
    The policyholder must notify PZU of a loss at once, and at the latest within 3 days of the loss
    or of learning of it.

    Scenario Outline: A loss of 14 June is reported in time, or late
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the loss happened on 1986-06-14
      And the policyholder learned of the loss on <learned>
      And the loss was reported on <reported>
      And the breach affected PZU's findings
      When the claim is settled
      Then clause terms.14.1.1 says "<verdict>"
      And PZU <may> pay less

      Examples:
        | learned    | reported   | verdict        | may     |
        |            | 1986-06-17 | within 3 days  | may not |
        |            | 1986-06-18 | Breach of duty | may     |
        | 1986-06-16 | 1986-06-19 | within 3 days  | may not |
        | 1986-06-16 | 1986-06-20 | Breach of duty | may     |

    Scenario: With no day of the loss, a report is taken to be in time
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the loss was reported on 1986-06-30
      When the claim is settled
      Then the indemnity is 4 000.00 PLZ
      And a note mentions "taken as in time"

    Scenario: The timeline counts the three days over a leap day
      Given a private policyholder
      And the loss happened on 1988-02-27
      When the deadlines are worked out
      Then the timeline includes:
        | when       | who          | what            | clause       |
        | 1988-03-01 | policyholder | Report the loss | terms.14.1.1 |

  @clause.pzu-glass/terms.14.1.2
  Rule: File a list of the damaged items within 7 days
    Within 7 days of learning of the loss, the policyholder must file with PZU a list (spis) of the
    damaged items, with their value and year of purchase.

    Background:
      Given the policyholder learned of the loss on 1986-06-16

    Scenario Outline: The list comes on the seventh day, or on the eighth
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the list of damaged items was filed on <filed>
      And the breach affected PZU's findings
      When the claim is settled
      Then clause terms.14.1.2 says "<verdict>"
      And PZU <may> pay less

      Examples:
        | filed      | verdict        | may     |
        | 1986-06-23 | within 7 days  | may not |
        | 1986-06-24 | Breach of duty | may     |

    Scenario: The timeline gives the day
      Given a private policyholder
      When the deadlines are worked out
      Then the timeline includes:
        | when       | who          | what                           | clause       |
        | 1986-06-23 | policyholder | File the list of damaged items | terms.14.1.2 |

  @clause.pzu-glass/terms.14.1.3
  Rule: Leave the scene as it is, unless PZU takes over 7 days
    Until PZU's representative arrives, the policyholder must not change the state of things left
    by the event without PZU's leave. A change is allowed if it is needed to secure what remains or
    to reduce the loss, or if the circumstances make it necessary. PZU cannot rely on this ban if it
    has not begun adjusting the loss (czynności likwidacyjne) within 7 days of receiving the notice.

    Background:
      Given the loss happened on 1986-06-16
      And the loss was reported on 1986-06-17

    Scenario Outline: Only a needless change, with PZU on time, is a breach
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the scene was changed <how>
      And PZU began adjusting on <began>
      And the breach affected PZU's findings
      When the claim is settled
      Then clause terms.14.1.3 says "<verdict>"
      And PZU <may> pay less

      Examples:
        | how                   | began      | verdict         | may     |
        | with PZU's leave      | 1986-06-20 | allowed         | may not |
        | out of necessity      | 1986-06-20 | allowed         | may not |
        | without leave or need |            | Breach of duty  | may     |
        | without leave or need | 1986-06-24 | Breach of duty  | may     |
        | without leave or need | 1986-06-25 | PZU cannot rely | may not |

    Scenario: The timeline gives PZU's last day
      Given a private policyholder
      When the deadlines are worked out
      Then the timeline includes:
        | when       | who | what                                         | clause       |
        | 1986-06-24 | PZU | Begin adjusting, or the scene may be changed | terms.14.1.3 |

  @clause.pzu-glass/terms.14.1.4
  Rule: Let PZU inquire, and explain
    The policyholder must allow PZU to do what is needed to establish the circumstances of the loss
    and the indemnity, and must give the explanations needed, above all on the number, kind and
    value of the destroyed items.

    Scenario: Turning the adjuster away is a breach
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And PZU was denied access or explanations
      When the claim is settled
      Then clause terms.14.1.4 says "Breach of duty"

  @clause.pzu-glass/terms.14.2 @informative
  Rule: Help with recourse
    The policyholder must give PZU every help in pursuing recourse, including documents and
    information.

    Informative: The sanction of ust. 3 reaches only the duties of ust. 1, so nothing turns on this one.

  @clause.pzu-glass/terms.14.3
  Rule: A breach that hampered PZU's findings lets it refuse all or part
    If the policyholder fails in any duty of ust. 1, PZU may refuse the indemnity in part or in
    whole, provided that the failure affected establishing the circumstances or the size of the
    loss.

    Background:
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the loss happened on 1986-06-14

    Scenario Outline: The right needs both a breach and an effect
      Given the loss was reported on <reported>
      And the breach <effect> PZU's findings
      When the claim is settled
      Then the indemnity is 4 000.00 PLZ
      And PZU <may> pay less

      Examples:
        | reported   | effect         | may     |
        | 1986-06-30 | affected       | may     |
        | 1986-06-30 | did not affect | may not |
        | 1986-06-17 | affected       | may not |
