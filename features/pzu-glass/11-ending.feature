Feature: Transfer, termination and the sum after a loss

  Background:
    Given the pzu-glass tariff

  @clause.pzu-glass/terms.19
  Rule: A transfer of ownership ends the contract and can earn a refund
    If the insured items pass to another owner, the contract is dissolved on the day of the change.
    The premium for the unused period is refunded (zwrot składki), provided that the policyholder
    notifies PZU, and it is refunded for the time from PZU's receipt of that notice. Nothing is
    refunded if PZU awarded an indemnity for a loss in that period of insurance.

    Background:
      Given cover starts on 1986-03-01
      And a premium of 3 650 PLZ for the year
      And the contract ends by transfer
      And the first day without cover is 1986-10-01

    Scenario Outline: The refund runs from the transfer or, if later, from the notice
      Each day is worth 10, and the last is 28 February 1987.

      Given PZU was notified of the transfer on <notified>
      When the refund is worked out
      Then the unused days number <days>
      And the refund is <refund> PLZ

      Examples:
        | notified   | days | refund   |
        | 1986-09-15 | 151  | 1 510.00 |
        | 1986-10-01 | 151  | 1 510.00 |
        | 1986-10-02 | 150  | 1 500.00 |
        | 1987-02-28 | 1    | 10.00    |
        | 1987-03-01 | 0    | 0.00     |
        | 1987-06-01 | 0    | 0.00     |

    Scenario: Without a notice there is no refund
      When the refund is worked out
      Then the refund is 0.00 PLZ
      And the unused days number 0
      And clause terms.19 says "has not been notified"

    Scenario: After an indemnity there is no refund
      Given PZU was notified of the transfer on 1986-10-01
      And an indemnity was paid for a loss of this year
      When the refund is worked out
      Then the refund is 0.00 PLZ
      And clause terms.19 says "awarded an indemnity"

    Scenario Outline: The year in which the loss arose counts, not that of the payment
      Given PZU was notified of the transfer on 1986-10-01
      And the loss happened on <loss>
      And the indemnity was paid on <paid>
      When the refund is worked out
      Then the refund is <refund> PLZ
      And there are no notes

      Examples:
        | loss       | paid       | refund   |
        | 1986-02-28 | 1986-03-20 | 1 510.00 |
        | 1986-03-01 | 1986-03-20 | 0.00     |
        | 1986-03-01 | 1986-03-01 | 0.00     |
        |            | 1986-02-28 | 1 510.00 |
        | 1986-06-01 |            | 1 510.00 |

    Scenario Outline: An indemnity whose own loss is not dated is taken to be of this year
      Given PZU was notified of the transfer on 1986-10-01
      And the loss happened on <loss>
      And the indemnity was paid on 1986-03-01
      When the refund is worked out
      Then the refund is 0.00 PLZ
      And a note mentions "taken to be for a loss of this year"

      Examples:
        | loss       |
        |            |
        | 1986-03-02 |

    Scenario: A dated indemnity for last year's loss does not undo another for this year's
      Given PZU was notified of the transfer on 1986-10-01
      And the loss happened on 1986-02-28
      And the indemnity was paid on 1986-03-20
      And an indemnity was paid for a loss of this year
      When the refund is worked out
      Then the refund is 0.00 PLZ

    Scenario Outline: An indemnity that used up a sum this year forfeits the refund too
      Given PZU was notified of the transfer on 1986-10-01
      And these indemnities paid earlier in the year:
        | commercial glazing | <paid> |
      When the refund is worked out
      Then the refund is <refund> PLZ

      Examples:
        | paid   | refund   |
        | 20 000 | 0.00     |
        | 0      | 1 510.00 |

    Scenario Outline: A decision that names a figure is an award, though nothing is paid yet
      Given PZU was notified of the transfer on 1986-10-01
      And the loss happened on <loss>
      And the indemnity was paid on <paid>
      And the decision was received on 1986-09-20
      When the refund is worked out
      Then the refund is <refund> PLZ

      Examples:
        | loss       | paid       | refund   |
        | 1986-09-01 |            | 0.00     |
        | 1986-09-01 | 1986-02-28 | 0.00     |
        | 1986-02-28 |            | 1 510.00 |

    Scenario: The refund counts the year from which late payment started cover
      Paid on 20 April, the year runs to 20 April 1987, which leaves 202 days.

      Given a private policyholder
      And the premium was paid on 1986-04-20
      And PZU was notified of the transfer on 1986-10-01
      When the refund is worked out
      Then the refund is 2 020.00 PLZ

  @clause.pzu-glass/terms.20.1
  Rule: After a claim either party may terminate, within a month and on a month's notice
    Either party may terminate (wypowiedzieć) the contract within one month of the payment of an
    indemnity, or of the delivery of a refusal to the policyholder. The period of notice is one
    month.

    Background:
      Given a private policyholder

    Scenario Outline: A notice within a month of the payment ends the contract a month later
      Given the indemnity was paid on 1986-07-15
      And notice of termination was given on <notice>
      When the deadlines are worked out
      Then the timeline is:
        | when       | who          | what                                    | clause     |
        | 1986-08-15 | either party | Last day to terminate after the payment | terms.20.1 |
        | <last day> | PZU          | Last day of the period of notice        | terms.20.1 |

      Examples:
        | notice     | last day   |
        | 1986-07-15 | 1986-08-15 |
        | 1986-08-15 | 1986-09-15 |

    Scenario: A notice one day later ends nothing
      Given the indemnity was paid on 1986-07-15
      And notice of termination was given on 1986-08-16
      When the deadlines are worked out
      Then the timeline is:
        | when       | what                                    |
        | 1986-08-15 | Last day to terminate after the payment |
      And a note mentions "out of time"

    Scenario: A notice whose payment or refusal is not dated is taken to be in time
      Given notice of termination was given on 1986-08-31
      When the deadlines are worked out
      Then the timeline is:
        | when       | what                             |
        | 1986-09-30 | Last day of the period of notice |
      And a note mentions "holds only within 1 month of a payment or a refusal"

    Scenario: A refusal opens the same right, here at the end of a long month
      Given the decision was received on 1988-01-31
      And the decision is a refusal
      When the deadlines are worked out
      Then the timeline includes:
        | when       | what                                    |
        | 1988-02-29 | Last day to terminate after the refusal |

    Scenario: A decision that only sets the amount does not open it
      Given the decision was received on 1988-01-31
      When the deadlines are worked out
      Then the timeline is:
        | when       | clause     |
        | 1988-03-01 | terms.22.1 |
      And clause terms.20.1 says "No right to terminate yet"

    Scenario Outline: A claim counts the month of notice too
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And notice of termination was given on 1986-07-15
      And the loss happened on <day>
      When the claim is settled
      Then the indemnity is <indemnity> PLZ

      Examples:
        | day        | indemnity |
        | 1986-08-15 | 4 000.00  |
        | 1986-08-16 | 0.00      |

    Scenario Outline: A claim and the timeline agree that a notice out of time ends nothing
      Given cover starts on 1986-03-01
      And commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the indemnity was paid on <paid>
      And notice of termination was given on 1986-07-15
      And the loss happened on 1986-09-01
      When the claim is settled
      Then the indemnity is <indemnity> PLZ
      When the deadlines are worked out
      Then the timeline includes:
        | when       | what                                    |
        | <last day> | Last day to terminate after the payment |
      And a note mentions "<note>"
      And a note mentions "taken as an earlier claim's"

      Examples:
        | paid       | last day   | indemnity | note                     |
        | 1986-05-15 | 1986-06-15 | 4 000.00  | out of time              |
        | 1986-06-14 | 1986-07-14 | 4 000.00  | out of time              |
        | 1986-06-15 | 1986-07-15 | 0.00      | falls outside this cover |

    Scenario Outline: So does a renewal, here after a refusal
      Given cover starts on 1986-03-01
      And commercial glazing insured for 50 000 PLZ
      And the decision was received on <refused>
      And the decision is a refusal
      And notice of termination was given on 1986-07-15
      And the next year's premium was paid on 1987-02-20
      When the renewal is worked out
      Then the contract is <outcome>

      Examples:
        | refused    | outcome     |
        | 1986-06-14 | renewed     |
        | 1986-06-15 | not renewed |

    Scenario: A payment is this claim's from the day of its loss
      Given the loss happened on 1986-06-15
      And the indemnity was paid on 1986-06-15
      And notice of termination was given on 1986-07-15
      When the deadlines are worked out
      Then the timeline includes:
        | when       | what                             |
        | 1986-08-15 | Last day of the period of notice |
      And there are no notes

    Scenario Outline: An earlier claim's refusal sets no time to appeal in this one
      Given <event> on 1986-06-16
      And the decision was received on 1986-06-15
      And the decision is a refusal
      And notice of termination was given on 1986-07-15
      When the deadlines are worked out
      Then the timeline includes:
        | when       | what                             |
        | 1986-08-15 | Last day of the period of notice |
      And a note mentions "taken as an earlier claim's"

      Examples:
        | event                                |
        | the policyholder learned of the loss |
        | the loss was reported                |
        | cover starts                         |

    Scenario Outline: A notice of the year before runs on into a renewed year
      Given cover starts on 1987-01-01
      And commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the indemnity was paid on 1986-11-20
      And notice of termination was given on 1986-12-01
      And the loss happened on <day>
      When the claim is settled
      Then the indemnity is <indemnity> PLZ

      Examples:
        | day        | indemnity |
        | 1987-01-01 | 4 000.00  |
        | 1987-01-02 | 0.00      |

  @clause.pzu-glass/terms.20.2
  Rule: Termination earns a refund only if no indemnity was paid
    On termination, the premium for the unused period is refunded only if no indemnity has been
    paid.

    Background:
      Given cover starts on 1986-03-01
      And a premium of 3 650 PLZ for the year
      And the contract ends by termination
      And the first day without cover is 1986-10-01

    Scenario: After a refusal the unused days are refunded
      When the refund is worked out
      Then the unused days number 151
      And clause terms.20.2 adds 1 510 PLZ
      And the refund is 1 510.00 PLZ

    Scenario: After a payment nothing is
      Given an indemnity was paid in the year
      When the refund is worked out
      Then the refund is 0.00 PLZ

    Scenario: The day of notification matters only for a transfer
      Given PZU was notified of the transfer on 1986-12-01
      When the refund is worked out
      Then the refund is 1 510.00 PLZ
      And a note mentions "only for a transfer"

    Scenario: An indemnity that is awarded but not paid leaves the refund
      From 1 October, 151 of 365 days are left.

      Given the decision was received on 1986-09-20
      When the refund is worked out
      Then the refund is 1 510.00 PLZ

  @clause.pzu-glass/terms.20.3
  Rule: An indemnity uses up the sum, which can be reinstated
    If neither party terminates under ust. 1, PZU is liable for a later loss of the same period
    only up to what the earlier indemnity has left of the sum for that line of the policy (§ 8
    ust. 2). Within the same period the sum can be raised back to its original level, if the
    policyholder applies in writing and pays a fitting supplementary premium (składka
    uzupełniająca).

    Scenario Outline: A second loss of 4 000 meets what is left of 10 000
      Given commercial glazing insured for 10 000 PLZ
      And these indemnities paid earlier in the year:
        | commercial glazing | <earlier> |
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      When the claim is settled
      Then the indemnity is <indemnity> PLZ
      And the categories pay:
        | category   | paid        | sum left |
        | commercial | <indemnity> | <left>   |

      Examples:
        | earlier   | indemnity | left  |
        | 1 000.00  | 4 000.00  | 5 000 |
        | 6 000.00  | 4 000.00  | 0     |
        | 6 000.01  | 3 999.99  | 0     |
        | 10 000.00 | 0.00      | 0     |

    Scenario: Each line is used up on its own, scaffolding too
      Given these sums insured:
        | commercial glazing | 10 000 |
        | neon tubes         | 5 000  |
        | scaffolding        | 2 000  |
      And these indemnities paid earlier in the year:
        | neon tubes  | 4 000 |
        | scaffolding | 1 200 |
      And these damaged items:
        | category   | value |
        | commercial | 9 000 |
        | neon       | 6 000 |
      And scaffolding that costs 1 500 PLZ
      When the claim is settled
      Then clause terms.8.2 deducts 1 000 PLZ
      And clause terms.20.3 deducts 4 700 PLZ
      And the indemnity is 10 800.00 PLZ

    Scenario Outline: Restoring 20 000 of commercial glazing
      A full year costs 900 in the private sector and 360 in the socialised one.

      Given a <sector> policyholder
      And cover starts on 1986-03-01
      And commercial glazing insured for 50 000 PLZ
      And these indemnities paid earlier in the year:
        | commercial glazing | 20 000 |
      And the sums are reinstated from <day>
      When the reinstatement is priced
      Then clause terms.20.3 says "For <days> of 365 days"
      And the supplementary premium is <premium> PLZ

      Examples:
        | sector     | day        | days | premium |
        | private    | 1986-03-01 | 365  | 900     |
        | private    | 1986-08-01 | 212  | 523     |
        | socialised | 1986-08-01 | 212  | 209     |
        | private    | 1987-02-28 | 1    | 2       |

    Scenario: A terminated contract cannot be reinstated
      Given a private policyholder
      And cover starts on 1986-03-01
      And commercial glazing insured for 50 000 PLZ
      And these indemnities paid earlier in the year:
        | commercial glazing | 20 000 |
      And the sums are reinstated from 1986-08-01
      And a party has terminated the contract
      When the reinstatement is priced
      Then the case is refused under clause terms.20.3

    Scenario Outline: A loss of 30 000, after indemnities on a sum of 50 000 were reinstated
      Given commercial glazing insured for 50 000 PLZ
      And these indemnities paid earlier in the year:
        | commercial glazing | <earlier> |
      And these amounts already reinstated:
        | commercial glazing | <reinstated> |
      And these damaged items:
        | category   | value  |
        | commercial | 30 000 |
      When the claim is settled
      Then the indemnity is <indemnity> PLZ
      And the categories pay:
        | category   | sum left |
        | commercial | <left>   |

      Examples:
        | earlier | reinstated | indemnity | left   |
        | 40 000  | 40 000     | 30 000.00 | 20 000 |
        | 40 000  | 0          | 10 000.00 | 0      |
        | 70 000  | 40 000     | 20 000.00 | 0      |
        | 90 000  | 40 000     | 0.00      | 0      |

    Scenario: A second reinstatement charges only for what the first did not restore
      20 000 × 4.5% × 212 / 365 = 522.74.

      Given a private policyholder
      And cover starts on 1986-03-01
      And commercial glazing insured for 50 000 PLZ
      And these indemnities paid earlier in the year:
        | commercial glazing | 60 000 |
      And these amounts already reinstated:
        | commercial glazing | 40 000 |
      And the sums are reinstated from 1986-08-01
      When the reinstatement is priced
      Then the supplementary premium is 523 PLZ
      And there are no notes

    Scenario Outline: A notice out of time, or one that is yet to come, does not bar reinstatement
      Given a private policyholder
      And cover starts on 1986-03-01
      And commercial glazing insured for 50 000 PLZ
      And these indemnities paid earlier in the year:
        | commercial glazing | 20 000 |
      And the indemnity was paid on <paid>
      And notice of termination was given on <notice>
      And the sums are reinstated from 1986-08-01
      When the reinstatement is priced
      Then the supplementary premium is 523 PLZ
      And a note mentions "<note>"

      Examples:
        | paid       | notice     | note                       |
        | 1986-05-15 | 1986-07-15 | out of time                |
        | 1986-07-15 | 1986-08-02 | dissolved after 1986-09-02 |

    Scenario: A notice in time bars it from its own day
      Given a private policyholder
      And cover starts on 1986-03-01
      And commercial glazing insured for 50 000 PLZ
      And these indemnities paid earlier in the year:
        | commercial glazing | 20 000 |
      And the indemnity was paid on 1986-07-15
      And notice of termination was given on 1986-08-01
      And the sums are reinstated from 1986-08-01
      When the reinstatement is priced
      Then the case is refused under clause terms.20.3

  @clause.pzu-glass/terms.21
  Rule: Cover ends with the period, or when the contract is dissolved
    Subject to the renewal of § 18 ust. 2, PZU's liability ends when the period of insurance runs
    out, or on the date on which the contract is dissolved.

    Background:
      Given cover starts on 1986-03-01

    Scenario Outline: A loss on the last covered day is paid, and one a day later is not
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the first day without cover is <dissolved>
      And the loss happened on <day>
      When the claim is settled
      Then the indemnity is <indemnity> PLZ
      And the claim is <verdict>

      Examples:
        | dissolved  | day        | indemnity | verdict               |
        |            | 1987-02-28 | 4 000.00  | not denied            |
        |            | 1987-03-01 | 0.00      | denied under terms.21 |
        | 1986-10-01 | 1986-09-30 | 4 000.00  | not denied            |
        | 1986-10-01 | 1986-10-01 | 0.00      | denied under terms.21 |

    Scenario: A loss with no date is taken to fall within cover
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      When the claim is settled
      Then the indemnity is 4 000.00 PLZ
      And a note mentions "No day of the loss is given"

    Scenario Outline: A contract dissolved within its year has no renewal dates
      Given a socialised policyholder
      And the first day without cover is <dissolved>
      When the deadlines are worked out
      Then the timeline is:
        | when       | what                               | clause     |
        | 1986-03-01 | Cover starts                       | terms.15.1 |
        | <last day> | Last day of the dissolved contract | terms.21   |

      Examples:
        | dissolved  | last day   |
        | 1986-10-01 | 1986-09-30 |
        | 1987-03-01 | 1987-02-28 |

    Scenario: A transfer during the period of notice ends cover first
      Given a private policyholder
      And the indemnity was paid on 1986-07-15
      And notice of termination was given on 1986-08-01
      And the first day without cover is 1986-08-20
      When the deadlines are worked out
      Then the timeline is:
        | when       | clause     |
        | 1986-03-01 | terms.15.1 |
        | 1986-08-15 | terms.20.1 |
        | 1986-08-19 | terms.21   |

    Scenario Outline: The timeline warns of a loss outside cover
      Given a private policyholder
      And the loss happened on <day>
      When the deadlines are worked out
      Then a note mentions "falls outside this cover, from 1986-03-01 to 1987-02-28"

      Examples:
        | day        |
        | 1986-02-28 |
        | 1987-03-01 |

    Scenario Outline: A loss on the first or last day needs no warning
      Given a private policyholder
      And the loss happened on <day>
      When the deadlines are worked out
      Then there are no notes

      Examples:
        | day        |
        | 1986-03-01 |
        | 1987-02-28 |

    Scenario Outline: A contract that is dissolved by its year's end does not renew
      Given a socialised policyholder
      And commercial glazing insured for 50 000 PLZ
      And the first day without cover is <dissolved>
      When the renewal is worked out
      Then the contract is <outcome>
      And the next year costs <price> PLZ

      Examples:
        | dissolved  | outcome     | price  |
        | 1987-03-01 | not renewed | 0.00   |
        | 1987-03-02 | renewed     | 900.00 |

    Scenario: A contract that is dissolved on its first day covers nothing, whatever the day of the loss
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the first day without cover is 1986-03-01
      When the claim is settled
      Then the claim is denied under terms.21
      Given a private policyholder
      When the deadlines are worked out
      Then the timeline is:
        | when       | what                               |
        | 1986-02-28 | Last day of the dissolved contract |

    Scenario: With no sector given, the answer says that a socialised unit's would differ
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the first day without cover is 1987-06-01
      And the loss happened on 1987-05-01
      When the claim is settled
      Then the indemnity is 0.00 PLZ
      And a note mentions "No sector is given, and the answer turns on it"

    Scenario: A contract that is dissolved a day into its second year has renewed
      Given a socialised policyholder
      And the first day without cover is 1987-03-02
      When the deadlines are worked out
      Then the timeline includes:
        | when       | what                          |
        | 1987-02-28 | Last day of the year of cover |
        | 1987-03-01 | A renewed year starts         |

    Scenario: A denial names the first day without cover
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the first day without cover is 1986-10-01
      And the loss happened on 1986-12-01
      When the claim is settled
      Then the indemnity is 0.00 PLZ
      And clause terms.21 says "dissolved from 1986-10-01"

    Scenario: The timeline says why a contract that never started covers no loss
      Given a private policyholder
      And the first day without cover is 1986-03-01
      And the loss happened on 1986-06-14
      When the deadlines are worked out
      Then a note mentions "outside cover: the contract was dissolved before cover started"

    Scenario: Recourse warns of an indemnity for a loss that a claim would find outside cover
      Given the first day without cover is 1986-10-01
      And the loss happened on 1986-10-01
      And a whole loss of 4 000 PLZ
      And PZU paid an indemnity of 4 000 PLZ
      When the recourse is worked out
      Then PZU recovers 4 000.00 PLZ
      And a note mentions "No indemnity was due, as the contract was dissolved from 1986-10-01"

    Scenario Outline: Of a dissolution and a period of notice, the earlier ends cover
      Given a private policyholder
      And notice of termination was given on 1986-07-15
      And the first day without cover is <ended>
      When the deadlines are worked out
      Then the timeline includes:
        | when   | what                 |
        | <last> | Last day of the <of> |

      Examples:
        | ended      | last       | of                 |
        | 1986-08-15 | 1986-08-14 | dissolved contract |
        | 1986-08-16 | 1986-08-15 | dissolved contract |
        | 1986-08-17 | 1986-08-15 | period of notice   |
