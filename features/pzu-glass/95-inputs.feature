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

    Scenario Outline: More was paid than a line's sum, or on a line with no sum
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And these indemnities paid earlier in the year:
        | <line> | <paid> |
      When the claim is settled
      Then the case is invalid because of "paid_before.<line>"
      And the message mentions "sums.<line>"

      Examples:
        | line       | paid      |
        | commercial | 50 000.01 |
        | neon       | 0.01      |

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

  @input.pzu-glass/order
  Rule: Dates must be in a possible order
    The error names both fields. Two events may fall on the same day. A change to the contract must
    fall within its year.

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
        | the decision was received | the appeal was received              | appealed_on           | decision_received_on |
        | the appeal was received   | the appeal was answered              | appeal_answered_on    | appealed_on          |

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
