Feature: Cases that cannot be worked out as given

  Background:
    Given the pzu-glass tariff

  @input.pzu-glass/amounts
  Rule: Amounts must be possible
    A policy needs a sum, and a claim needs an item. No line can have paid more than its sum, and no
    indemnity can be more than the loss. Neon tubes and stone cladding have their own categories.

    Scenario: A policy with no sum at all
      Given a private policyholder
      And commercial glazing insured for 0 PLZ
      When the premium is quoted
      Then the case is invalid because of "Sums insured"

    Scenario: A contract that renews needs sums for its next year
      Given a socialised policyholder
      And cover starts on 1987-01-01
      When the renewal is worked out
      Then the case is invalid because of "Sums insured"

    Scenario: One that does not renew needs none
      Given a socialised policyholder
      And cover starts on 1987-01-01
      And notice against renewal was posted on 1986-11-15
      When the renewal is worked out
      Then the contract is not renewed

    Scenario Outline: More was paid than a line's sum, or on a line with no sum
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And these indemnities paid earlier in the year:
        | <line> | <paid> |
      When the claim is settled
      Then the case is invalid because of "paid_before.<line>"
      And the message mentions "sums.<line>, <sum> PLZ"

      Examples:
        | line       | paid      | sum    |
        | commercial | 50 000.01 | 50 000 |
        | neon       | 0.01      | 0      |

    Scenario: Nothing was paid on a line with no sum
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And these indemnities paid earlier in the year:
        | neon tubes | 0 |
      When the claim is settled
      Then the indemnity is 4 000.00 PLZ

    Scenario: A neon tube is claimed as commercial glazing
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value | kind      |
        | commercial | 4 000 | neon tube |
      When the claim is settled
      Then the case is invalid because of "Category"

    Scenario: A claim with no item
      Given commercial glazing insured for 50 000 PLZ
      When the claim is settled
      Then the case is invalid because of "Damaged items"

    Scenario: An indemnity above the loss
      Given a whole loss of 4 000 PLZ
      And PZU paid an indemnity of 4 000.01 PLZ
      When the recourse is worked out
      Then the case is invalid because of "Indemnity"

    Scenario Outline: More was reinstated than paid, or more paid than a sum and its reinstatement
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And these indemnities paid earlier in the year:
        | <line> | <paid> |
      And these amounts already reinstated:
        | <line> | <reinstated> |
      When the claim is settled
      Then the case is invalid because of "<at fault>.<line>"
      And the message mentions "<other>.<line>"

      Examples:
        | line       | paid      | reinstated | at fault    | other       |
        | commercial | 4 000     | 4 000.01   | reinstated  | paid_before |
        | commercial | 90 000.01 | 40 000     | paid_before | reinstated  |
        | neon       | 1 000     | 1 000      | paid_before | sums        |

    Scenario: Nothing is left to reinstate
      Given a private policyholder
      And cover starts on 1986-03-01
      And commercial glazing insured for 50 000 PLZ
      And these indemnities paid earlier in the year:
        | commercial glazing | 20 000 |
      And these amounts already reinstated:
        | commercial glazing | 20 000 |
      And the sums are reinstated from 1986-08-01
      When the reinstatement is priced
      Then the case is invalid because of "Reinstated"

    Scenario: Each category can be given its sum in a step of its own
      10 000 × (4.5 + 5 + 3.3 + 4.5 + 4.5 + 10 + 6.3 + 2.5 + 5)% = 4 560.

      Given a private policyholder
      And greenhouse glazing insured for 10 000 PLZ
      And hotbed glazing insured for 10 000 PLZ
      And residential glazing insured for 10 000 PLZ
      And commercial glazing insured for 10 000 PLZ
      And public building glazing insured for 10 000 PLZ
      And outdoor advertising insured for 10 000 PLZ
      And neon tubes insured for 10 000 PLZ
      And stone cladding insured for 10 000 PLZ
      And other glass insured for 10 000 PLZ
      When the premium is quoted
      Then clause terms.7.2 says "90 000 PLZ"
      And the premium is 4 560 PLZ

    Scenario: With no earlier reinstatement, all that was paid is restored
      Given a private policyholder
      And cover starts on 1986-03-01
      And commercial glazing insured for 50 000 PLZ
      And these indemnities paid earlier in the year:
        | commercial glazing | 20 000 |
      And the sums are reinstated from 1986-08-01
      When the reinstatement is priced
      Then the rated lines are:
        | category   | sum    | annual premium |
        | commercial | 20 000 | 900            |

  @input.pzu-glass/order
  Rule: Dates must be in a possible order
    The error names both fields. Two events may fall on the same day. A change to the contract must
    fall within its cover. A notice may come before the start of a renewed year, if it left that
    year to begin. So may the payment or refusal that a notice of termination follows.

    Scenario Outline: An event cannot come before what it follows
      Given a private policyholder
      And <first> on 1986-06-10
      And <second> on 1986-06-09
      When the deadlines are worked out
      Then the case is invalid because of "<at fault>"
      And the message mentions "<other>"

      Examples:
        | first                     | second                               | at fault              | other                |
        | the application was made  | the policy was delivered             | policy_delivered_on   | applied_on           |
        | the application was made  | cover starts                         | start                 | applied_on           |
        | the loss happened         | the policyholder learned of the loss | learned_on            | loss_on              |
        | the loss happened         | the loss was reported                | reported_on           | loss_on              |
        | the loss was reported     | the documents were filed             | documents_filed_on    | reported_on          |
        | the loss was reported     | the indemnity was paid               | indemnity_paid_on     | reported_on          |
        | the indemnity was paid    | notice of termination was given      | termination_notice_on | indemnity_paid_on    |
        | the premium was paid      | the next year's premium was paid     | renewal_paid_on       | premium_paid_on      |
        | the decision was received | the appeal was received              | appealed_on           | decision_received_on |
        | the appeal was received   | the appeal was answered              | appeal_answered_on    | appealed_on          |

    Scenario: A contract is not concluded before an ordinary letter brings its application
      Given a private policyholder
      And the application went by ordinary letter
      And PZU received the application on 1986-01-03
      And the contract is concluded on 1985-12-31
      When the deadlines are worked out
      Then the case is invalid because of "concluded_on"
      And the message mentions "application_received_on"

    Scenario: A claim's dates are checked too
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the loss happened on 1986-06-10
      And the loss was reported on 1986-06-09
      When the claim is settled
      Then the case is invalid because of "Loss reported on"
      And the message mentions "loss_on"

    Scenario: A loss can be reported on its own day
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the loss happened on 1986-06-10
      And the loss was reported on 1986-06-10
      When the claim is settled
      Then the indemnity is 4 000.00 PLZ

    Scenario Outline: A contract cannot end early outside its year
      Given cover starts on 1986-03-01
      And a premium of 3 650 PLZ for the year
      And the contract ends by termination
      And the first day without cover is <day>
      When the refund is worked out
      Then the case is invalid because of "First day without cover"
      And the message mentions "start"

      Examples:
        | day        |
        | 1986-02-28 |
        | 1987-03-01 |

    Scenario Outline: On a timeline, nothing is done under a contract before it starts
      Given a socialised policyholder
      And cover starts on 1986-06-10
      And <event> on 1986-06-09
      When the deadlines are worked out
      Then the case is invalid because of "<at fault>"
      And the message mentions "start"

      Examples:
        | event                               | at fault              |
        | the loss was reported               | reported_on           |
        | the list of damaged items was filed | list_filed_on         |
        | the indemnity was paid              | indemnity_paid_on     |
        | the appeal was received             | appealed_on           |
        | notice of termination was given     | termination_notice_on |

    Scenario: A contract can be concluded as late as the last day of its year
      Given a private policyholder
      And cover starts on 1986-03-01
      And the contract is concluded on 1987-02-28
      When the deadlines are worked out
      Then the timeline includes:
        | when       | what         |
        | 1986-03-01 | Cover starts |

    Scenario: It cannot be concluded after its year
      Given a private policyholder
      And cover starts on 1986-03-01
      And the contract is concluded on 1987-03-01
      When the deadlines are worked out
      Then the case is invalid because of "Concluded on"
      And the message mentions "start"

    Scenario: A notice in time for the year before leaves no year to start
      Given a socialised policyholder
      And cover starts on 1987-01-01
      And notice against renewal was posted on 1986-10-31
      When the deadlines are worked out
      Then the case is invalid because of "notice_posted_on"
      And the message mentions "before start, 1987-01-01"

    Scenario: Nor does a period of notice that ran out in the year before
      Given a socialised policyholder
      And cover starts on 1987-01-02
      And the indemnity was paid on 1986-11-20
      And notice of termination was given on 1986-12-01
      When the deadlines are worked out
      Then the case is invalid because of "termination_notice_on"
      And the message mentions "before start, 1987-01-02"

    Scenario: With no notice of termination, a payment cannot come before the loss
      Given a private policyholder
      And the loss happened on 1986-06-10
      And the indemnity was paid on 1986-06-09
      When the deadlines are worked out
      Then the case is invalid because of "indemnity_paid_on"

    Scenario Outline: A refund's end must fit the notice of termination, here of 15 July
      Given cover starts on 1986-03-01
      And a premium of 3 650 PLZ for the year
      And the decision was received on <refused>
      And the decision is a refusal
      And notice of termination was given on 1986-07-15
      And the contract ends by <reason>
      And the first day without cover is <ended>
      When the refund is worked out
      Then the case is invalid because of "<at fault>"

      Examples:
        | refused    | reason      | ended      | at fault              |
        | 1986-07-01 | termination | 1986-08-15 | ended_on              |
        | 1986-07-01 | termination | 1986-08-17 | ended_on              |
        | 1986-07-01 | transfer    | 1986-08-17 | ended_on              |
        | 1986-06-01 | termination | 1986-08-16 | termination_notice_on |

    Scenario Outline: A transfer can come before that notice runs out, or after one out of time
      Given cover starts on 1986-03-01
      And a premium of 3 650 PLZ for the year
      And the decision was received on <refused>
      And the decision is a refusal
      And notice of termination was given on 1986-07-15
      And the contract ends by transfer
      And the first day without cover is <ended>
      And PZU was notified of the transfer on <ended>
      When the refund is worked out
      Then the refund is <refund> PLZ

      Examples:
        | refused    | ended      | refund   |
        | 1986-07-01 | 1986-08-15 | 1 980.00 |
        | 1986-07-01 | 1986-08-16 | 1 970.00 |
        | 1986-06-01 | 1986-10-01 | 1 510.00 |

    Scenario: A dissolved contract is neither reinstated nor increased
      Given a private policyholder
      And cover starts on 1986-03-01
      And the first day without cover is 1986-08-01
      And commercial glazing insured for 50 000 PLZ
      And these indemnities paid earlier in the year:
        | commercial glazing | 20 000 |
      And the sums are reinstated from 1986-08-01
      When the reinstatement is priced
      Then the case is invalid because of "reinstated_on"
      Given a premium of 2 250 PLZ for the year
      And these new sums insured:
        | commercial glazing | 80 000 |
      And the application was made on 1986-08-01
      When the increase is priced
      Then the case is invalid because of "applied_on"
      And the message mentions "the dissolved contract, 1986-07-31"

  @input.pzu-glass/later-application
  Rule: An application from the start of cover on is for the new policy of an increase
    So is the payment that is given with it, and the old policy's own payment has its own input. A
    refund, a reinstatement and a recourse are then worked out for the old policy, as if it ran on,
    and say so in a step. For the new policy, give that policy's start.

    Background:
      Given a private policyholder
      And cover starts on 1986-03-01
      And a premium of 3 650 PLZ for the year

    Scenario: One scenario prices an increase, and then asks about the old policy
      The new policy costs 4 500, and each day of the old one 10. Restoring 7 300 costs 0.90 a day.
      From 1 August 212 days are left, from 1 September 181, and from 1 October 151.

      Given these new sums insured:
        | commercial glazing | 100 000 |
      And the application was made on 1986-08-28
      And the application went by registered letter
      And PZU received the application on 1986-08-30
      And the application asks for cover from 1986-09-01
      And the premium was paid on 1986-08-31
      When the increase is priced
      Then the amount to pay is 2 690.00 PLZ
      Given a whole loss of 7 300 PLZ
      And PZU paid an indemnity of 7 300 PLZ
      When the recourse is worked out
      Then PZU recovers 7 300.00 PLZ
      And there are no notes
      Given the contract ends by transfer
      And the first day without cover is 1986-10-01
      And PZU was notified of the transfer on 1986-10-01
      When the refund is worked out
      Then the refund is 1 510.00 PLZ
      And clause terms.7.4 says "The application of 1986-08-28 is for a new policy"
      And there are no notes
      Given commercial glazing insured for 50 000 PLZ
      And these indemnities paid earlier in the year:
        | commercial glazing | 7 300 |
      And the sums are reinstated from 1986-08-01
      When the reinstatement is priced
      Then the supplementary premium is 191 PLZ

    Scenario: The old policy was paid for late
      Its year runs from 21 April 1986 to 20 April 1987. The new policy costs 4 500, and each day of
      the old one 10. From 1 September 232 days are left, and from 1 October 202.

      Given the old policy's premium was paid on 1986-04-20
      And these new sums insured:
        | commercial glazing | 100 000 |
      And the application was made on 1986-08-31
      And the premium was paid on 1986-08-31
      When the increase is priced
      Then the amount to pay is 2 180.00 PLZ
      Given the contract ends by transfer
      And the first day without cover is 1986-10-01
      And PZU was notified of the transfer on 1986-10-01
      When the refund is worked out
      Then the refund is 2 020.00 PLZ

    Scenario Outline: An application of the day before the start is the contract's own
      Its payment of 20 April then moves the year.

      Given the application was made on <applied>
      And the premium was paid on 1986-04-20
      And the contract ends by transfer
      And the first day without cover is 1986-10-01
      And PZU was notified of the transfer on 1986-10-01
      When the refund is worked out
      Then the refund is <refund> PLZ

      Examples:
        | applied    | refund   |
        | 1986-02-28 | 2 020.00 |
        | 1986-03-01 | 1 510.00 |

    Scenario: With no new policy there is no old one
      Given the old policy's premium was paid on 1986-04-20
      And the contract ends by transfer
      And the first day without cover is 1986-10-01
      When the refund is worked out
      Then the case is invalid because of "old_premium_paid_on"

  @input.pzu-glass/companions
  Rule: A fact that means nothing alone needs its companion
    A case is invalid if it gives a fact without the date that the fact hangs on, or a fact that
    belongs to the other sector.

    Scenario: A timeline needs a date
      Given a private policyholder
      When the deadlines are worked out
      Then the case is invalid because of "Start of cover"

    Scenario Outline: The date from which a limit runs is missing
      Given a private policyholder
      And cover starts on 1986-03-01
      And <fact>
      When the deadlines are worked out
      Then the case is invalid because of "<missing>"

      Examples:
        | fact                                           | missing                 |
        | the application went by registered letter      | Applied on              |
        | the application went by ordinary letter        | Application received on |
        | the application asks for cover from 1986-03-01 | Applied on              |
        | the policy has worse terms, with a warning     | Policy delivered on     |
        | the decision is a refusal                      | Decision received on    |

    Scenario: An application by hand cannot arrive on another day
      Given a private policyholder
      And the application was made on 1986-03-10
      And PZU received the application on 1986-03-14
      When the deadlines are worked out
      Then the case is invalid because of "Applied by"

    Scenario: Only a socialised unit is subject to arbitration
      Given a private policyholder
      And the policyholder is subject to state arbitration
      And the appeal was received on 1986-07-28
      When the deadlines are worked out
      Then the case is invalid because of "Subject to state arbitration"

    Scenario Outline: Each sector renews in its own way
      Given a <sector> policyholder
      And cover starts on 1986-01-01
      And commercial glazing insured for 50 000 PLZ
      And <event> on 1986-10-01
      When the renewal is worked out
      Then the case is invalid because of "<field>"

      Examples:
        | sector     | event                                       | field            |
        | private    | notice against renewal was posted           | Notice posted on |
        | private    | the data for the next premium were declared | Data declared on |
        | socialised | the next year's premium was paid            | Renewal paid on  |

  @input.pzu-glass/gaps
  Rule: A timeline gives what follows from the dates that are known
    Where a limit also needs a date that is not given, a note says so, and the rest still stands.

    Scenario Outline: The notice of loss is not dated
      Given a private policyholder
      And the loss happened on 1986-06-01
      And <event> on 1986-06-20
      When the deadlines are worked out
      Then the timeline is:
        | when       | what                           |
        | 1986-06-04 | Report the loss                |
        | 1986-06-08 | File the list of damaged items |
      And a note mentions "without the day of the notice of loss"

      Examples:
        | event                     |
        | the documents were filed  |
        | the facts were cleared up |

  @input.pzu-glass/unlikely
  Rule: An unlikely fact is used as given, with a note
    A fact that is possible but probably a slip does not stop the calculation. A note says what was
    assumed. So does one where a missing fact could change the result.

    Scenario Outline: An item whose figures or kind do not fit together
      Given these sums insured:
        | <category> | 50 000 |
      And these damaged items:
        | category   | value | repair cost | actual value | transport | salvage   | kind   |
        | <category> | 4 000 | <repair>    | <actual>     | 1 000     | <salvage> | <kind> |
      When the claim is settled
      Then the indemnity is <indemnity> PLZ
      And a note mentions "<note>"

      Examples:
        | category   | repair | actual | salvage | kind   | indemnity | note                               |
        | commercial | 4 500  | 5 000  |         |        | 5 500.00  | for its actual value is above      |
        | commercial |        |        | 4 100   |        | 900.00    | for its remains is above           |
        | neon       |        |        |         | mirror | 5 000.00  | does not fit its category          |

    Scenario: Figures that only equal the value need no note
      Given neon tubes insured for 50 000 PLZ
      And these damaged items:
        | category | value | repair cost | actual value | transport | salvage | kind      |
        | neon     | 4 000 | 4 000       | 4 000        | 1 000     | 4 000   | neon tube |
      When the claim is settled
      Then the indemnity is 1 000.00 PLZ
      And there are no notes

    Scenario Outline: A fact of a claim lacks the one that would give it weight
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the loss happened on 1986-06-14
      And the loss was reported on 1986-06-14
      And <fact>
      When the claim is settled
      Then the indemnity is 4 000.00 PLZ
      And a note mentions "<note>"

      Examples:
        | fact                                        | note                          |
        | the scene was changed without leave or need | taken to be within its 7 days |
        | payment is found to be fair                 | shows no gross negligence     |
        | the contract is concluded on 1986-06-15     | came before the conclusion    |
        | the application was made on 1986-03-10      | sector, which is not given    |

    Scenario Outline: Ordinary facts of a claim need no note
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And <fact>
      And the loss happened on 1986-06-14
      When the claim is settled
      Then the indemnity is 4 000.00 PLZ
      And there are no notes

      Examples:
        | fact                                    |
        | cover starts on 1986-03-01              |
        | the contract is concluded on 1986-06-14 |
        | the loss was reported on 1986-06-14     |

    Scenario: Nor does a late report when the day of learning is given
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value | kind   |
        | commercial | 4 000 | mirror |
      And the policyholder learned of the loss on 1986-06-14
      And the loss was reported on 1986-06-30
      When the claim is settled
      Then the indemnity is 4 000.00 PLZ
      And there are no notes

    Scenario: Nor does a finding of fairness after gross neglect of a small loss
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 400   |
      And the duty to limit the loss was grossly neglected
      And payment is found to be fair
      When the claim is settled
      Then the claim is denied under terms.6.1
      And there are no notes

    Scenario: A loss with no day is taken to fall between the payment and the dissolution
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the premium was paid on 1986-03-01
      And the first day without cover is 1986-10-01
      When the claim is settled
      Then the indemnity is 4 000.00 PLZ
      And a note mentions "No day of the loss is given"

    Scenario Outline: An increase that raises no sum
      900 less 900 × 181 / 365.

      Given a socialised policyholder
      And cover starts on 1986-03-01
      And a premium of 900 PLZ for the year
      And the application was made on 1986-08-31
      And commercial glazing insured for <old> PLZ
      And these new sums insured:
        | commercial glazing | 50 000 |
        | neon tubes         | 0      |
      When the increase is priced
      Then the amount to pay is 453.70 PLZ
      And a note mentions "<note>"

      Examples:
        | old    | note                      |
        | 50 000 | No sum rises              |
        |        | The premium does not rise |

    Scenario: The least rise, in a new line, needs no note
      Given a socialised policyholder
      And cover starts on 1986-03-01
      And a premium of 900 PLZ for the year
      And the application was made on 1986-08-31
      And commercial glazing insured for 50 000 PLZ
      And these new sums insured:
        | commercial glazing | 50 000 |
        | neon tubes         | 1      |
      When the increase is priced
      Then the amount to pay is 453.70 PLZ
      And there are no notes

    Scenario: A new policy that leaves a gap after the old year
      Given a socialised policyholder
      And cover starts on 1986-03-01
      And a premium of 900 PLZ for the year
      And the application was made on 1986-08-31
      And the application asks for cover from 1987-03-02
      And these new sums insured:
        | commercial glazing | 80 000 |
      When the increase is priced
      Then the amount to pay is 1 440.00 PLZ
      And a note mentions "The old year ends on 1987-02-28"

    Scenario: One that follows it with no gap
      Given a socialised policyholder
      And cover starts on 1986-03-01
      And a premium of 900 PLZ for the year
      And the application was made on 1986-08-31
      And the application asks for cover from 1987-03-01
      And these new sums insured:
        | commercial glazing | 80 000 |
      When the increase is priced
      Then the amount to pay is 1 440.00 PLZ
      And there are no notes

    Scenario Outline: A refund on a premium that the tariff cannot give, or on dates that come too soon
      Given cover starts on 1986-03-01
      And a premium of <premium> PLZ for the year
      And the contract ends by <reason>
      And the first day without cover is <ended>
      And PZU was notified of the transfer on <notified>
      When the refund is worked out
      Then the refund is <refund> PLZ
      And a note mentions "<note>"

      Examples:
        | premium | reason      | ended      | notified   | refund | note                   |
        | 73      | termination | 1986-10-01 |            | 30.20  | at least 100 PLZ       |
        | 182.50  | termination | 1986-10-01 |            | 75.50  | whole złoty            |
        | 365     | termination | 1986-04-01 |            | 334.00 | ends this early        |
        | 365     | transfer    | 1986-10-01 | 1986-02-28 | 151.00 | before this year began |

    Scenario Outline: The least premium and the earliest dates need no note
      Given cover starts on 1986-03-01
      And a premium of 100 PLZ for the year
      And the contract ends by <reason>
      And the first day without cover is 1986-04-02
      And PZU was notified of the transfer on <notified>
      When the refund is worked out
      Then the refund is 91.23 PLZ
      And there are no notes

      Examples:
        | reason      | notified   |
        | termination |            |
        | transfer    | 1986-03-01 |

    Scenario Outline: Recourse for an indemnity that was too small to be due, or was not paid
      Given a whole loss of 500 PLZ
      And PZU paid an indemnity of <paid> PLZ
      When the recourse is worked out
      Then PZU recovers <paid> PLZ
      And a note mentions "<note>"

      Examples:
        | paid   | note                                              |
        | 500.00 | No indemnity was due, as the loss does not exceed |
        | 0.00   | PZU paid nothing                                  |

    Scenario: Recourse for a loss that the policyholder's side caused on purpose
      Given a whole loss of 4 000 PLZ
      And PZU paid an indemnity of 4 000 PLZ
      And the liable person is on the policyholder's side
      And the liable person acted on purpose
      When the recourse is worked out
      Then PZU recovers 0.00 PLZ
      And a note mentions "No indemnity was due"

    Scenario Outline: Either fact alone, on a loss just over the threshold, needs no note
      Given a whole loss of 500.01 PLZ
      And PZU paid an indemnity of 500.01 PLZ
      And the liable person <fact>
      When the recourse is worked out
      Then PZU recovers <recourse> PLZ
      And there are no notes

      Examples:
        | fact                          | recourse |
        | is on the policyholder's side | 0.00     |
        | acted on purpose              | 500.01   |

    Scenario: With no start, the application in a recourse is the contract's own
      Given the application was made on 1986-08-31
      And the loss happened on 1986-08-31
      And a whole loss of 4 000 PLZ
      And PZU paid an indemnity of 4 000 PLZ
      When the recourse is worked out
      Then a note mentions "before cover started"

    Scenario: With no day of the loss, recourse asks nothing about cover
      Given cover starts on 1986-03-01
      And a whole loss of 4 000 PLZ
      And PZU paid an indemnity of 4 000 PLZ
      When the recourse is worked out
      Then PZU recovers 4 000.00 PLZ
      And there are no notes

    Scenario: With no recourse, there is none to limit and none to have waived
      Given a whole loss of 10 000 PLZ
      And PZU paid an indemnity of 6 000 PLZ
      And the liable person is on the policyholder's side
      And leniency is socially and economically justified
      And the policyholder waived the claim on the liable person
      When the recourse is worked out
      Then PZU may not limit its recourse
      And PZU may not reclaim the indemnity

    Scenario: A loss before the start is not paid, though it is learned of after
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And cover starts on 1986-03-11
      And the loss happened on 1986-03-10
      And the policyholder learned of the loss on 1986-03-12
      When the claim is settled
      Then the claim is denied under terms.15.1

    Scenario: The timeline warns of a loss that was known before the start
      Given a private policyholder
      And cover starts on 1986-03-11
      And the policyholder learned of the loss on 1986-03-10
      When the deadlines are worked out
      Then a note mentions "outside cover: the loss had happened by 1986-03-10"

    Scenario: With no start, a loss over a year after the payment is taken to be covered
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the premium was paid on 1986-06-01
      And the loss happened on 1987-06-01
      When the claim is settled
      Then the indemnity is 4 000.00 PLZ
      And a note mentions "a contract of 1986-06-01 is taken to be running still on 1987-06-01"

    Scenario: A loss within a year of the payment draws no such note
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the premium was paid on 1986-06-01
      And the loss happened on 1987-05-31
      When the claim is settled
      Then there are no notes

    Scenario: A dissolution after the contract has run out does not prolong it
      Given a socialised policyholder
      And cover starts on 1986-01-01
      And notice against renewal was posted on 1986-10-15
      And the first day without cover is 1987-06-01
      When the deadlines are worked out
      Then a note mentions "cover ends with its year on 1986-12-31, and does not last to 1987-05-31"

    Scenario: A dissolution on the day that it runs out draws no note
      Given a socialised policyholder
      And cover starts on 1986-01-01
      And notice against renewal was posted on 1986-10-15
      And the first day without cover is 1987-01-01
      When the deadlines are worked out
      Then there are no notes

  @input.pzu-glass/amended
  Rule: Amended figures give a result or a refusal
    The figures below are made up. The rates are for a year, so a longer period is not priced. A
    doubt about a printed figure is not raised against an amended one.

    Scenario: A period of two years has no rates
      Given the parameter period is 2 years
      And a private policyholder
      And commercial glazing insured for 50 000 PLZ
      When the premium is quoted
      Then the case is refused under clause tariff.2.1

    Scenario: Data on the fortieth of 40 days bear no penalty, and no note
      Given the parameter time_to_declare is 40 days
      And a socialised policyholder
      And cover starts on 1986-01-01
      And commercial glazing insured for 100 000 PLZ
      And the data for the next premium were declared on 1987-02-09
      When the renewal is worked out
      Then the next year costs 1 800.00 PLZ
      And there are no notes

    Scenario Outline: A loss in the days of grace keeps the edition of the year before
      The other figures in this scenario and the next four are made up.

      Given the parameter loss_threshold is 1 000 PLZ from 1987-01-01
      And cover starts on 1986-01-01
      And commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 800   |
      And the next year's premium was paid on 1987-01-20
      And the loss happened on <day>
      When the claim is settled
      Then the indemnity is <paid> PLZ

      Examples:
        | day        | paid   |
        | 1987-01-20 | 800.00 |
        | 1987-01-21 | 0.00   |

    Scenario Outline: A claim and a renewal judge the renewal by the same edition
      Given the parameter renewal_notice is 3 months from 1987-01-01
      And the parameter days_of_grace is 45 days from 1987-01-01
      And cover starts on 1986-01-01
      And commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And a <sector> policyholder
      And <event>
      And the loss happened on 1987-03-01
      When the claim is settled
      Then the indemnity is 4 000.00 PLZ
      When the renewal is worked out
      Then the contract is renewed

      Examples:
        | sector     | event                                           |
        | socialised | notice against renewal was posted on 1986-10-15 |
        | private    | the next year's premium was paid on 1987-02-10  |

    Scenario Outline: A loss on the last day of a year is under its edition
      Given the parameter loss_threshold is 1 000 PLZ from 1987-01-01
      And the parameter renewal_notice is 3 months from 1987-01-01
      And cover starts on 1986-01-01
      And commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 800   |
      And a socialised policyholder
      And notice against renewal was posted on <posted>
      And the loss happened on <day>
      When the claim is settled
      Then the indemnity is <paid> PLZ

      Examples:
        | posted     | day        | paid   |
        | 1986-10-15 | 1986-12-31 | 800.00 |
        |            | 1986-12-31 | 800.00 |
        |            | 1987-12-31 | 0.00   |

    Scenario: With no day of the loss, the first year's edition applies
      Given the parameter renewal_notice is 3 months from 1987-01-01
      And a socialised policyholder
      And cover starts on 1986-01-01
      And notice against renewal was posted on 1986-10-15
      When the deadlines are worked out
      Then the timeline includes:
        | when       | what                                                     |
        | 1986-10-31 | Give notice by registered letter, or the contract renews |

    Scenario: A later edition does not lengthen a year that has run out
      Given the parameter period is 2 years from 1987-01-01
      And a private policyholder
      And cover starts on 1986-01-01
      And commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the loss happened on 1987-03-01
      When the claim is settled
      Then the claim is denied under terms.21

    Scenario: A position that is removed has no rate
      Given the parameter rates has these rows:
        | Position   | Socialised | Private |
        | Position 6 | none       | none    |
      And a private policyholder
      And neon tubes insured for 10 000 PLZ
      When the premium is quoted
      Then the case is refused under clause tariff.3
