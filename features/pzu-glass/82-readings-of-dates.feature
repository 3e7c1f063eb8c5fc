Feature: Readings on dates

  Background:
    Given the pzu-glass tariff

  @reading.pzu-glass/late-and-unclear @concerns.terms.11.1 @concerns.terms.11.2
  Rule: When both exceptions to the 30 days apply
    Doubt: The terms do not say how late documents and unclear facts combine.

    Adopted: The undisputed part is due 14 days after the late documents. The rest is due 14 days
    after the documents or the clearing up, whichever came later.

    Why: Late documents lift the 30 days for the whole claim, and each exception gives PZU its own
    14 days.

    Scenario Outline: Documents of 20 July, on a notice of 1 June
      Given a private policyholder
      And the loss was reported on 1986-06-01
      And the documents were filed on 1986-07-20
      And the facts were cleared up on <cleared>
      When the deadlines are worked out
      Then the timeline includes:
        | when       | what                    |
        | 1986-08-03 | Pay the undisputed part |
        | <rest>     | Pay the rest            |

      Examples:
        | cleared    | rest       |
        | 1986-07-10 | 1986-08-03 |
        | 1986-09-01 | 1986-09-15 |

  @reading.pzu-glass/policy-or-bill @concerns.terms.13.2.a
  Rule: The later of policy and bill starts the time to pay
    Doubt: A socialised unit's 30 days run from the delivery of the policy "or" of the calculation.
    The two may arrive on different days.

    Adopted: The later one counts.

    Why: Both fit the words, and this one is better for the policyholder.

    Scenario: The bill follows the policy by three weeks
      Given a socialised policyholder
      And the policy was delivered on 1986-03-20
      And the bill for the premium was delivered on 1986-04-10
      When the deadlines are worked out
      Then the timeline is:
        | when       | what            |
        | 1986-05-10 | Pay the premium |

  @reading.pzu-glass/learning-of-loss @concerns.terms.14.1.1 @concerns.terms.14.1.2
  Rule: Time runs from learning of the loss, and a step counts when PZU gets it
    Doubt: The 3 days run from the loss "or" from learning of it. The terms also do not say if a
    notice, a list or an appeal is in time when sent or when received.

    Adopted: They run from learning of the loss, which is the day of the loss unless another is
    given. With neither day, they run at the latest from the first word to PZU. Each step has one
    date, that of its arrival. So a note of lateness may be answered with proof of earlier posting.

    Why: Nobody can report what they do not know. Only § 16 dates anything by its posting.

    Scenario: A shop that was shut for a fortnight
      Given a private policyholder
      And the loss happened on 1986-08-02
      And the policyholder learned of the loss on 1986-08-18
      When the deadlines are worked out
      Then the timeline is:
        | when       | what                           |
        | 1986-08-21 | Report the loss                |
        | 1986-08-25 | File the list of damaged items |

    Scenario Outline: With no day of the loss, the first word to PZU shows that it was known
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the loss was reported on <reported>
      And the list of damaged items was filed on <listed>
      And the breach affected PZU's findings
      When the claim is settled
      Then PZU <may> pay less

      Examples:
        | reported   | listed     | may     |
        | 1986-06-01 | 1986-06-08 | may not |
        | 1986-06-01 | 1986-06-09 | may     |
        | 1986-06-01 | 1986-09-01 | may     |
        | 1986-06-04 | 1986-06-01 | may not |
        | 1986-06-05 | 1986-06-01 | may     |

    Scenario: The timeline finds the same list late
      Given a private policyholder
      And the loss was reported on 1986-06-01
      And the list of damaged items was filed on 1986-09-01
      When the deadlines are worked out
      Then the timeline includes:
        | when       | what                           |
        | 1986-06-08 | File the list of damaged items |
      And a note mentions "it was known by 1986-06-01"
      And a note mentions "due by 1986-06-08, but done on 1986-09-01"

    Scenario: A report that is late only if the loss was known on its day says so
      Given a private policyholder
      And the loss happened on 1986-08-02
      And the loss was reported on 1986-08-18
      When the deadlines are worked out
      Then the timeline includes:
        | when       | what            |
        | 1986-08-05 | Report the loss |
      And a note mentions "taken to have been learned of on its day"

  @reading.pzu-glass/start-after-payment @concerns.terms.15.2 @concerns.terms.13.2.b
  Rule: Private cover that is paid for late starts the day after payment
    Doubt: The terms make payment a condition of the start. They do not say when cover starts if the
    payment comes later, or on which day the contract is concluded.

    Adopted: The premium is due on the day the application is lodged. Cover starts no earlier than
    the day after payment.

    Why: § 15 ust. 1 and § 18 ust. 3 both give effect from the next day, which keeps anyone from
    paying after that morning's breakage.

    Scenario: Payment on the day that cover was to start
      Given a private policyholder
      And the application was made on 1986-03-10
      And the premium was paid on 1986-03-11
      When the deadlines are worked out
      Then the timeline includes:
        | when       | what         | clause     |
        | 1986-03-12 | Cover starts | terms.15.2 |

  @reading.pzu-glass/payment-before-start @concerns.terms.15.2
  Rule: A start that is given does not bring private cover before its payment
    Doubt: A policy may name a start that had passed when the premium was paid. The terms do not say
    which of the two days then counts, or when that year ends.

    Adopted: Cover starts the day after payment, and the year runs from then. A case that names no
    sector is treated as private, with a note where the answer turns on that.

    Why: § 15 ust. 2 makes payment a condition of any liability, and § 18 ust. 1 counts the year
    from the start of liability.

    Scenario: A policy from 1 March, paid for on 20 April, is renewed from 21 April
      Given a private policyholder
      And commercial glazing insured for 50 000 PLZ
      And cover starts on 1986-03-01
      And the premium was paid on 1986-04-20
      When the renewal is worked out
      Then the new year of cover runs from 1987-04-21 to 1988-04-20

  @reading.pzu-glass/faulty-application @concerns.terms.15.1 @concerns.terms.16.3 @concerns.terms.17.2
  Rule: A faulty application, or worse terms, do not move the start of cover
    Doubt: The terms do not say if cover waits for an application to be completed, or for the time
    to object to run out.

    Adopted: Cover starts as § 15 says, from the first application.

    Why: § 15 has one reservation, for payment. § 17 asks for a full application only to time the
    policy.

    Scenario: An application of 10 March, completed on the 25th
      Given a socialised policyholder
      And the application was made on 1986-03-10
      And PZU's request to complete the application arrived on 1986-03-18
      And PZU received the completed application on 1986-03-25
      And the policy was delivered on 1986-04-10
      And the policy has worse terms, with a warning
      When the deadlines are worked out
      Then the timeline includes:
        | when       | what                                                 |
        | 1986-03-11 | Cover starts                                         |
        | 1986-04-25 | The contract is concluded, if there was no objection |

  @reading.pzu-glass/two-months @concerns.terms.18.2
  Rule: The two months are counted back from the last covered day
    Doubt: The terms do not say how to count two months backwards, or if the letter must be posted
    or delivered by then.

    Adopted: The letter must be posted by the same day of the month as the year's last day, two
    months earlier, or by that month's last day if it has no such day.

    Why: This mirrors the count forwards, and § 16 dates a registered letter by its postmark.

    Scenario Outline: Years that end with a short month, and with a long one
      Given a socialised policyholder
      And cover starts on <start>
      When the deadlines are worked out
      Then the timeline includes:
        | when      | who          |
        | <post by> | either party |

      Examples:
        | start      | post by    |
        | 1986-03-01 | 1986-12-28 |
        | 1986-05-01 | 1987-02-28 |
        | 1987-05-01 | 1988-02-29 |
        | 1986-09-01 | 1987-06-30 |

  @reading.pzu-glass/late-notice @concerns.terms.18.2
  Rule: A notice that is too late for one renewal stops the next
    Doubt: The terms do not say what becomes of a notice posted in the last two months of a year.

    Adopted: The contract renews once more, and ends with that year.

    Why: The notice was given, and more than two months before that later year ends. Nothing asks
    for it to be repeated.

    Scenario Outline: A notice of 1 November 1986, which only a socialised unit's contract needs
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And cover starts on 1986-01-01
      And notice against renewal was posted on 1986-11-01
      And the loss happened on <day>
      When the claim is settled
      Then the indemnity is <indemnity> PLZ

      Examples:
        | day        | indemnity |
        | 1987-12-31 | 4 000.00  |
        | 1988-01-01 | 0.00      |

    Scenario: The timeline runs on to the dissolution that cuts that last year short
      Given a socialised policyholder
      And cover starts on 1986-01-01
      And notice against renewal was posted on 1986-11-01
      And the first day without cover is 1987-06-01
      When the deadlines are worked out
      Then the timeline includes:
        | when       | what                               |
        | 1987-01-01 | A renewed year starts              |
        | 1987-05-31 | Last day of the dissolved contract |

    Scenario Outline: A notice that is late in the second year is noted there, and ends the third
      Given a socialised policyholder
      And cover starts on 1986-01-01
      And notice against renewal was posted on <posted>
      When the deadlines are worked out
      Then the timeline includes:
        | when       | what                                                     |
        | 1987-10-31 | Give notice by registered letter, or the contract renews |
        | 1988-12-31 | Last day of the year of cover                            |
      And a note mentions "due by 1987-10-31, but done on <posted>"
      And a note mentions "too late to stop this renewal"

      Examples:
        | posted     |
        | 1987-11-01 |
        | 1987-12-31 |

    Scenario Outline: A late notice of the year before stops this year's renewal
      Given a socialised policyholder
      And commercial glazing insured for 50 000 PLZ
      And cover starts on 1987-01-01
      And notice against renewal was posted on <posted>
      When the renewal is worked out
      Then the contract is not renewed
      And the next year costs 0.00 PLZ

      Examples:
        | posted     |
        | 1986-11-01 |
        | 1986-11-15 |

  @reading.pzu-glass/fifty-days @concerns.terms.18.2
  Rule: The 50 days are used as printed
    Doubt: No other limit in the terms is 50 days, and ust. 3 gives 30 days from the same
    event. The scan has many errors, and this figure may be one.

    Adopted: 50 days. A result says so in a note where they decide on the penalty, which is where
    the data came more than 30 days after the year's end.

    Why: We have no better copy, and the longer time is better for the policyholder.

    Scenario: Data on the fortieth day bear no penalty
      Given a socialised policyholder
      And cover starts on 1986-01-01
      And commercial glazing insured for 100 000 PLZ
      And the data for the next premium were declared on 1987-02-09
      When the renewal is worked out
      Then the penalty is 0 PLZ
      And a note mentions "The 50 days to give the data are used as printed"

    Scenario: Data on the thirty-first day are the first to draw the note
      Given a socialised policyholder
      And cover starts on 1986-01-01
      And the data for the next premium were declared on 1987-01-31
      When the deadlines are worked out
      Then a note mentions "The 50 days to give the data are used as printed"

    Scenario: Data on the thirtieth day are in time on either figure
      Given a socialised policyholder
      And cover starts on 1986-01-01
      And commercial glazing insured for 100 000 PLZ
      And the data for the next premium were declared on 1987-01-30
      When the renewal is worked out
      Then the penalty is 0 PLZ
      And there are no notes

  @reading.pzu-glass/days-of-grace @concerns.terms.18.3 @concerns.terms.21
  Rule: The days of grace belong to the new year, on the earlier terms
    Doubt: The earlier terms last "until the day after" payment, which may or may not take in that
    day. Nothing says when the new year starts, or if the days of grace are covered when no payment
    follows.

    Adopted: Changed terms apply from the start of the day after payment. The new year follows the
    old one with no gap, and the old year's indemnities do not use up its sums. With no payment in
    time, cover ended with the old year.

    Why: § 15 also gives effect from the next day, and the clause keeps the contract alive only on
    payment.

    Background:
      Given cover starts on 1986-01-01
      And commercial glazing insured for 50 000 PLZ

    Scenario: Payment on 20 January buys a year from 1 January
      Given a private policyholder
      And the next year's premium was paid on 1987-01-20
      When the renewal is worked out
      Then the new year of cover runs from 1987-01-01 to 1987-12-31
      And changed terms apply from 1987-01-21

    Scenario: With no payment, a loss in the days of grace is not covered
      Given these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the loss happened on 1987-01-10
      When the claim is settled
      Then the claim is denied under terms.21
      And a note mentions "If a renewal ran on 1987-01-10"

  @reading.pzu-glass/period-of-notice @concerns.terms.20.1
  Rule: The month of notice is covered, and each event opens its own month
    Doubt: The terms do not say on which day the period of notice ends, or what holds when a refusal
    is followed by a payment.

    Adopted: Cover lasts through the same day of the next month. A refusal and a payment each open a
    month in which to give notice. A period of notice that outlasts the year does not itself renew
    or extend the cover.

    Why: This is the common count of months, and the clause names both events.

    Background:
      Given a private policyholder

    Scenario Outline: A refusal of 10 July is overturned, and paid on 1 October
      Given the decision was received on 1986-07-10
      And the decision is a refusal
      And the indemnity was paid on 1986-10-01
      And notice of termination was given on <notice>
      When the deadlines are worked out
      Then the timeline includes:
        | when       | what                             |
        | <last day> | Last day of the period of notice |

      Examples:
        | notice     | last day   |
        | 1986-07-31 | 1986-08-31 |
        | 1986-10-31 | 1986-11-30 |

    Scenario: A notice between the two months ends nothing
      Given the decision was received on 1986-07-10
      And the decision is a refusal
      And the indemnity was paid on 1986-10-01
      And notice of termination was given on 1986-09-01
      When the deadlines are worked out
      Then a note mentions "out of time"

    Scenario: The year ends before the period of notice does
      Given cover starts on 1986-01-01
      And the indemnity was paid on 1986-12-01
      And notice of termination was given on 1986-12-15
      When the deadlines are worked out
      Then the timeline includes:
        | when       | what                             |
        | 1986-12-31 | Last day of the year of cover    |
        | 1987-01-15 | Last day of the period of notice |

  @reading.pzu-glass/lodging-the-claim @concerns.terms.23.2 @concerns.terms.22.1
  Rule: The notice of loss lodges the claim
    Doubt: The wait for the court runs from lodging "the claim", and the appeal belongs to "the
    claimant". The terms define neither.

    Adopted: The claimant is the policyholder. The notice of loss lodges the claim, unless a later
    day is given for it.

    Why: § 11 makes the indemnity due on the notice of loss, with no further demand.

    Scenario Outline: A notice of 1 June, with and without a later claim
      Given a private policyholder
      And the loss was reported on 1986-06-01
      And the claim was lodged on <lodged>
      When the deadlines are worked out
      Then the timeline includes:
        | when    | what                     |
        | <opens> | First day to go to court |

      Examples:
        | lodged     | opens      |
        |            | 1986-07-02 |
        | 1986-06-10 | 1986-07-11 |
