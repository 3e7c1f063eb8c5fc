Feature: When the indemnity is paid

  Background:
    Given the pzu-glass tariff
    And a private policyholder
    And the loss was reported on 1986-06-01

  @clause.pzu-glass/terms.11
  Rule: PZU pays within 30 days of the notice of loss
    PZU pays the indemnity within 30 days of receiving the notice of loss (zawiadomienie o
    szkodzie), with the two exceptions that follow.

    Scenario: A notice of 1 June is paid by 1 July
      When the deadlines are worked out
      Then the timeline includes:
        | when       | who | what              | clause   |
        | 1986-07-01 | PZU | Pay the indemnity | terms.11 |
      And a note mentions "assumes documents filed by 1986-06-15"

    Scenario: Payment on the last day is in time
      Given the documents were filed on 1986-06-10
      And the indemnity was paid on 1986-07-01
      When the deadlines are worked out
      Then there are no notes
      And the timeline includes:
        | when       | what              |
        | 1986-07-01 | Pay the indemnity |

    Scenario: Payment a day later is not
      Given the documents were filed on 1986-06-10
      And the indemnity was paid on 1986-07-02
      When the deadlines are worked out
      Then a note mentions "Pay the indemnity: due by 1986-07-01, but done on 1986-07-02"
      And the timeline includes:
        | when       | what              |
        | 1986-07-01 | Pay the indemnity |

  @clause.pzu-glass/terms.11.1
  Rule: Documents filed after 14 days are paid 14 days later
    The 30 days do not bind PZU if the policyholder has not filed the account of the loss (rachunek
    strat), and the other documents that support the claim, within 14 days of the notice. The
    indemnity is then paid within 14 days of their delivery.

    Scenario Outline: The day of filing decides which limit applies
      Given the documents were filed on <filed>
      When the deadlines are worked out
      Then the timeline includes:
        | when       | who          | what                                        | clause     |
        | 1986-06-15 | policyholder | File the account of the loss and its proofs | terms.11.1 |
        | <pay by>   | PZU          | Pay the indemnity                           | <clause>   |

      Examples:
        | filed      | pay by     | clause     |
        | 1986-06-15 | 1986-07-01 | terms.11   |
        | 1986-06-16 | 1986-06-30 | terms.11.1 |
        | 1986-08-01 | 1986-08-15 | terms.11.1 |

  @clause.pzu-glass/terms.11.2
  Rule: Facts that stay unclear delay only the disputed part
    If the facts needed to establish PZU's liability or the amount could not be cleared up within
    the 30 days, the indemnity is due within 14 days of their being cleared up. PZU still pays the
    undisputed part (bezsporna część) within 30 days of the notice of loss.

    Scenario: Facts cleared up on the thirty-first day split the payment
      Given the facts were cleared up on 1986-07-02
      When the deadlines are worked out
      Then the timeline includes:
        | when       | who | what                    | clause     |
        | 1986-07-01 | PZU | Pay the undisputed part | terms.11.2 |
        | 1986-07-16 | PZU | Pay the rest            | terms.11.2 |

    Scenario: Facts cleared up on the thirtieth day do not
      Given the facts were cleared up on 1986-07-01
      When the deadlines are worked out
      Then the timeline includes:
        | when       | what              | clause   |
        | 1986-07-01 | Pay the indemnity | terms.11 |
