Feature: Readings on premiums

  Background:
    Given the pzu-glass tariff

  @reading.pzu-glass/premium-rounding @concerns.tariff.2.2
  Rule: Which way the premium goes to whole złoty
    Doubt: The total is set in whole złoty, but the tariff does not say which way to round.

    Adopted: half-up. The exact total, not each line, goes straight to the nearest złoty, and half
    a złoty goes up. Then the minimum applies.

    Alternative: down. The groszy are dropped.

    Why: Half-up is commercial habit, and the clause speaks of the total.

    Scenario Outline: The shop's 3 027.735
      Given the reading premium-rounding is <choice>
      And a private policyholder
      And these sums insured:
        | commercial glazing | 50 000 |
        | neon tubes         | 12 345 |
      When the premium is quoted
      Then the premium is <premium> PLZ

      Examples:
        | choice  | premium |
        | half-up | 3 028   |
        | down    | 3 027   |

    Scenario: Lines are not rounded on their own
      100.40 + 200.40 = 300.80. Rounded lines would give 300.

      Given a socialised policyholder
      And these sums insured:
        | stone cladding | 10 040 |
        | other glass    | 10 020 |
      When the premium is quoted
      Then the premium is 301 PLZ

    Scenario: The total is not rounded to groszy first
      200.495 would become 200.50, and then 201.

      Given a socialised policyholder
      And these sums insured:
        | stone cladding | 20 049.50 |
      When the premium is quoted
      Then the premium is 200 PLZ

  @reading.pzu-glass/positions @concerns.terms.7.2 @concerns.tariff.3
  Rule: The nine categories are not the nine positions
    Doubt: The terms list nine categories and the tariff nine positions, but from the fifth on the
    numbers do not match.

    Adopted: They are matched by their words. Commercial and public glazing keep separate sums and
    share position 4. Categories 6 to 9 take positions 5 to 8, and position 9 is scaffolding.

    Why: Position 4 names both kinds of building. Matching by number would price a school's windows
    as advertising.

    Scenario: Public glazing, the fifth category, is rated at position 4
      Given a socialised policyholder
      And these sums insured:
        | commercial glazing      | 10 000 |
        | public building glazing | 20 000 |
        | outdoor advertising     | 5 000  |
      When the premium is quoted
      Then the rated lines are:
        | category    | position | annual premium |
        | commercial  | 4        | 180            |
        | public      | 4        | 360            |
        | advertising | 5        | 200            |

  @reading.pzu-glass/validity @concerns.notice.2 @concerns.notice.3
  Rule: Which contracts the texts reach
    Doubt: The texts have no last day. The change-over turns on the day of conclusion, which the
    terms fix only in § 17 ust. 2. Nothing says under which texts an older contract is renewed.

    Adopted: Unless its day is given, a contract is concluded when its application is lodged, or as
    § 17 ust. 2 says. Failing those, its first payment or paper dates it. A first year is refused if
    it was concluded, or began, before 1 January 1986. A renewed year that starts on that day or
    later is under these texts, and so is the renewal itself. A start that is given over a year
    after the conclusion is that of a renewed year. With no year of cover, a loss of 1985 is
    refused. No date is too late, and amounts are always in the złoty before 1995.

    Why: The earlier texts last only to the end of the period then running. We do not have the act
    that repealed these ones.

    Scenario: A year that began in 1985 stays under the earlier terms in 1986
      Given cover starts on 1985-12-31
      And a premium of 3 650 PLZ for the year
      And the contract ends by termination
      And the first day without cover is 1986-06-01
      When the refund is worked out
      Then the case is refused under clause notice.2

    Scenario: A loss of 1985 is not settled
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the loss happened on 1985-12-31
      When the claim is settled
      Then the case is refused under clause notice.2

    Scenario: An application of 1985 gets no timeline
      Given a socialised policyholder
      And the application was made on 1985-12-20
      And the policy was delivered on 1986-01-10
      When the deadlines are worked out
      Then the case is refused under clause notice.2

    Scenario: A much later contract is priced, in the old złoty
      Given a private policyholder
      And commercial glazing insured for 50 000 PLZ
      And the contract is concluded on 1996-01-01
      When the premium is quoted
      Then the premium is 2 250 PLZ

    Scenario: An ordinary letter of 1985 that arrives in 1986 is under these terms
      Given a socialised policyholder
      And the application was made on 1985-12-30
      And the application went by ordinary letter
      And PZU received the application on 1986-01-03
      When the deadlines are worked out
      Then the timeline includes:
        | when       | what            |
        | 1986-01-04 | Cover starts    |
        | 1986-02-03 | Send the policy |

    Scenario: A registered letter of 1985 is under the earlier terms, in a claim as on the timeline
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And a socialised policyholder
      And the application was made on 1985-12-31
      And the application went by registered letter
      And PZU received the application on 1986-01-03
      And the loss happened on 1986-03-01
      When the claim is settled
      Then the case is refused under clause notice.2
      When the deadlines are worked out
      Then the case is refused under clause notice.2

    Scenario: Silence on worse terms concludes in 1986 a contract applied for in 1985
      Given a socialised policyholder
      And the application was made on 1985-12-10
      And the application asks for cover from 1986-02-01
      And the policy was delivered on 1985-12-17
      And the policy has worse terms, with a warning
      When the deadlines are worked out
      Then the timeline includes:
        | when       | what                                                 |
        | 1986-01-01 | The contract is concluded, if there was no objection |
        | 1986-02-01 | Cover starts                                         |

    Scenario Outline: A first year of 1986 that was concluded or paid for in 1985 is not worked out
      Given a private policyholder
      And cover starts on <start>
      And <event> on <day>
      When the deadlines are worked out
      Then the case is refused under clause notice.2

      Examples:
        | event                     | day        | start      |
        | the contract is concluded | 1985-12-31 | 1986-01-01 |
        | the contract is concluded | 1985-03-02 | 1986-03-01 |
        | the premium was paid      | 1985-12-31 | 1986-01-01 |
        | the policy was delivered  | 1985-12-31 | 1986-01-01 |

    Scenario Outline: A claim with no start is dated by a conclusion or payment of the year before the loss
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And <event> on 1985-12-20
      And the loss happened on <day>
      When the claim is settled
      Then the case is refused under clause notice.2

      Examples:
        | event                     | day        |
        | the contract is concluded | 1986-12-19 |
        | the premium was paid      | 1986-03-01 |
        | the contract is concluded |            |

    Scenario: A later loss falls in a renewed year
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the contract is concluded on 1985-12-20
      And the loss happened on 1986-12-20
      When the claim is settled
      Then the indemnity is 4 000.00 PLZ

    Scenario: A start a year after the conclusion is that of a renewed year
      151 of 365 days are unused.

      Given the contract is concluded on 1985-03-01
      And cover starts on 1986-03-01
      And a premium of 3 650 PLZ for the year
      And the contract ends by termination
      And the first day without cover is 1986-10-01
      When the refund is worked out
      Then the refund is 1 510.00 PLZ

    Scenario: A late start that the application names is still that of the first year
      Given a socialised policyholder
      And the application was made on 1985-03-01
      And the application asks for cover from 1986-04-01
      When the deadlines are worked out
      Then the case is refused under clause notice.2

    Scenario: The timeline of an old contract begins with its first year under these terms
      Given a socialised policyholder
      And the application was made on 1984-12-31
      And the loss happened on 1986-03-01
      When the deadlines are worked out
      Then the timeline is:
        | when       | what                                                     |
        | 1986-01-01 | A renewed year starts                                    |
        | 1986-03-04 | Report the loss                                          |
        | 1986-03-08 | File the list of damaged items                           |
        | 1986-10-31 | Give notice by registered letter, or the contract renews |
        | 1986-12-31 | Last day of the year of cover                            |
        | 1987-02-19 | Give the data for the next premium, or pay 5% more       |
      And a note mentions "under the earlier terms is left out"

    Scenario Outline: Recourse under an old contract is not worked out
      Given a whole loss of 4 000 PLZ
      And PZU paid an indemnity of 4 000 PLZ
      And <event> on 1985-07-01
      When the recourse is worked out
      Then the case is refused under clause notice.2

      Examples:
        | event                     |
        | cover starts              |
        | the contract is concluded |

    Scenario: A loss of 1985 stays one of 1985, though it is learned of in 1986
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And a private policyholder
      And the loss happened on 1985-12-31
      And the policyholder learned of the loss on 1986-01-02
      When the claim is settled
      Then the case is refused under clause notice.2
      When the deadlines are worked out
      Then the case is refused under clause notice.2

    Scenario: A loss that was reported in 1985 is one of 1985
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the loss was reported on 1985-12-31
      When the claim is settled
      Then the case is refused under clause notice.2

    Scenario Outline: A policy of 1986 does not save a contract applied or paid for in 1985
      Given a private policyholder
      And <event> on 1985-12-31
      And cover starts on 1986-01-01
      And the policy was delivered on 1986-01-10
      When the deadlines are worked out
      Then the case is refused under clause notice.2

      Examples:
        | event                    |
        | the application was made |
        | the premium was paid     |

    Scenario: A claim under the contract that silence concluded in 1986 is settled too
      Given a socialised policyholder
      And commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the application was made on 1985-12-10
      And the application asks for cover from 1986-02-01
      And the policy was delivered on 1985-12-17
      And the policy has worse terms, with a warning
      And the loss happened on 1986-06-01
      When the claim is settled
      Then the indemnity is 4 000.00 PLZ

    Scenario: Recourse follows an old contract into the renewed year of its loss
      Given a socialised policyholder
      And cover starts on 1985-07-01
      And the loss happened on 1986-07-01
      And a whole loss of 4 000 PLZ
      And PZU paid an indemnity of 4 000 PLZ
      When the recourse is worked out
      Then PZU recovers 4 000.00 PLZ

    Scenario: Recourse for a loss of 1985 is not worked out
      Given the loss happened on 1985-12-31
      And a whole loss of 4 000 PLZ
      And PZU paid an indemnity of 4 000 PLZ
      When the recourse is worked out
      Then the case is refused under clause notice.2

  @reading.pzu-glass/grace-after-earlier-terms @concerns.notice.2 @concerns.terms.18.3
  Rule: The days of grace after a year under the earlier terms stay under them
    Doubt: The notice keeps the earlier terms only to the end of the period then running. But § 18
    ust. 3 puts a loss in the days of grace on the terms of the contract as it stood, which are
    those earlier terms.

    Adopted: § 18 ust. 3 prevails. A loss up to the day of payment is refused, as we do not have the
    earlier terms. A loss from the next day is under these terms.

    Why: It is the narrower rule, and holds even where the terms change with the payment.

    Background:
      Given a private policyholder
      And cover starts on 1985-07-01
      And the next year's premium was paid on 1986-07-20
      And commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |

    Scenario Outline: A loss before the payment takes effect is refused in every calculation
      Given the loss happened on <day>
      When the claim is settled
      Then the case is refused under clause notice.2
      And the message mentions "days of grace"
      When the deadlines are worked out
      Then the case is refused under clause notice.2
      Given a whole loss of 4 000 PLZ
      And PZU paid an indemnity of 4 000 PLZ
      When the recourse is worked out
      Then the case is refused under clause notice.2

      Examples:
        | day        |
        | 1986-07-05 |
        | 1986-07-20 |

    Scenario: A loss on the next day is paid
      Given the loss happened on 1986-07-21
      When the claim is settled
      Then the indemnity is 4 000.00 PLZ

    Scenario: A loss on the last day before a dissolution is still refused
      Given the first day without cover is 1986-07-10
      And the loss happened on 1986-07-09
      When the claim is settled
      Then the case is refused under clause notice.2

    Scenario: A loss after it is outside cover, on any terms
      Given the first day without cover is 1986-07-10
      And the loss happened on 1986-07-10
      When the claim is settled
      Then the claim is denied under terms.21

  @reading.pzu-glass/credit @concerns.terms.7.4
  Rule: The credit for the old policy is by the day
    Doubt: The terms credit "a proportional part" of the old premium, and give no formula.

    Adopted: The credit is the old premium times its days from the new start to its last day, over
    the days of its year, rounded half-up to 0.01. An earlier indemnity does not forfeit it. The new
    premium is in whole złoty, with the minimum. A new premium below the old one is refused. The new
    policy replaces the old one whole, so a line that it lowers or leaves out is credited too, with
    a note.

    Why: The old cover runs until the new one starts, so just those days are unused. The clause sets
    no condition like that of § 19, and speaks only of an increase.

    Scenario: Half of a leap year, on a minimum premium
      From 2 July 1988, 183 of 366 days are left. The new premium of 72 is raised to 100.

      Given a socialised policyholder
      And cover starts on 1988-01-01
      And a premium of 100 PLZ for the year
      And these new sums insured:
        | commercial glazing | 4 000 |
      And the application was made on 1988-07-01
      When the increase is priced
      Then the credit is 50.00 PLZ
      And the amount to pay is 50.00 PLZ

    Scenario Outline: The window's sum rises, and the neon sign's falls or is left out
      The old premium is 2 250 + 630, and 2 880 × 181 / 365 = 1 428.16 of it is credited.

      Given a private policyholder
      And cover starts on 1986-03-01
      And a premium of 2 880 PLZ for the year
      And these sums insured:
        | commercial glazing | 50 000 |
        | neon tubes         | 10 000 |
      And these new sums insured:
        | commercial glazing | 80 000 |
        | neon tubes         | <neon> |
      And the application was made on 1986-08-31
      When the increase is priced
      Then the amount to pay is <due> PLZ
      And a note mentions "neon tubes falls from 10 000 PLZ to <to> PLZ"

      Examples:
        | neon  | to    | due      |
        |       | 0     | 2 171.84 |
        | 5 000 | 5 000 | 2 486.84 |

  @reading.pzu-glass/reinstatement @concerns.terms.20.3 @concerns.tariff.2.2
  Rule: The supplementary premium is by the day, with no minimum
    Doubt: The terms ask for a fitting supplementary premium, and give no formula.

    Adopted: Each amount restored is rated at its own position. The total is multiplied by the days
    from the reinstatement to the year's last day, over the days of the year, and rounded to whole
    złoty. The minimum does not apply.

    Why: The policyholder buys that much cover for that long. The minimum is for a policy, and no
    new policy is issued.

    Scenario: Two lines restored for half of a leap year
      (2 000 × 4.5% + 1 000 × 6.3%) × 183 / 366 = 76.50.

      Given a private policyholder
      And cover starts on 1988-01-01
      And these sums insured:
        | commercial glazing | 50 000 |
        | neon tubes         | 1 000  |
      And these indemnities paid earlier in the year:
        | commercial glazing | 2 000 |
        | neon tubes         | 1 000 |
      And the sums are reinstated from 1988-07-02
      When the reinstatement is priced
      Then the supplementary premium is 77 PLZ

  @reading.pzu-glass/refund-by-day @concerns.terms.19 @concerns.terms.20.2
  Rule: A refund is by the day, to the grosz
    Doubt: The terms refund the premium for the unused period, and do not say how to measure it, or
    if PZU keeps the minimum premium.

    Adopted: The unused days run from the first day without cover to the year's last day, both
    included. The day of a transfer is already without cover. The share is rounded half-up to 0.01,
    and PZU keeps no minimum.

    Why: No short-period scale or retention is printed, and whole złoty are prescribed only for
    premiums.

    Scenario Outline: Common years, leap years and their ends
      Given cover starts on <start>
      And a premium of 100 PLZ for the year
      And the contract ends by termination
      And the first day without cover is <ended>
      When the refund is worked out
      Then the unused days number <days>
      And the refund is <refund> PLZ

      Examples:
        | start      | ended      | days | refund |
        | 1986-01-01 | 1986-01-01 | 365  | 100.00 |
        | 1986-01-01 | 1986-02-01 | 334  | 91.51  |
        | 1988-01-01 | 1988-02-01 | 335  | 91.53  |
        | 1988-02-29 | 1989-02-28 | 1    | 0.27   |

  @reading.pzu-glass/year-of-indemnity @concerns.terms.20.2 @concerns.terms.19
  Rule: Only an indemnity for a loss of the same year forfeits the refund on termination
    Doubt: § 19 forfeits the refund for a loss that arose in that period of insurance. § 20 ust. 2
    forfeits it if an indemnity was paid, and names no year. It may mean any indemnity under the
    contract, one paid in this year, or the one that led to the notice.

    Adopted: As in § 19, an indemnity counts in the year in which its loss arose, whenever it was
    paid.

    Why: The premium refunded is the price of one year, and last year's loss was paid out of last
    year's cover. § 20 ust. 3 too goes by the period of the loss. It is also the better reading for
    the policyholder.

    Background:
      Given cover starts on 1987-01-01
      And a premium of 900 PLZ for the year
      And the indemnity was paid on 1987-01-20

    Scenario Outline: A notice of 31 January, after a payment of the 20th
      From 1 March, 306 days are left: 900 × 306 / 365.

      Given the loss happened on <loss>
      And notice of termination was given on 1987-01-31
      And the contract ends by termination
      And the first day without cover is 1987-03-01
      When the refund is worked out
      Then the refund is <refund> PLZ

      Examples:
        | loss       | refund |
        | 1986-12-31 | 754.52 |
        | 1987-01-01 | 0.00   |

    Scenario: A December loss that was paid in January leaves a transfer its refund
      From 1 June, 214 days are left: 900 × 214 / 365.

      Given the loss happened on 1986-12-15
      And the contract ends by transfer
      And the first day without cover is 1987-06-01
      And PZU was notified of the transfer on 1987-06-01
      When the refund is worked out
      Then the refund is 527.67 PLZ
      And clause terms.19 says "belongs to the year of its loss, 1986-12-15"

  @reading.pzu-glass/penalty-base @concerns.terms.18.2
  Rule: The penalty is on the next year's premium
    Doubt: The penalty is 5% of "the annual premium". The terms do not say of which year, or how to
    round it.

    Adopted: It is 5% of the next year's premium as charged, rounded half-up to 0.01.

    Why: The late data are those for that premium. A penalty is not a premium, so the rule of whole
    złoty does not reach it.

    Scenario: A premium of 1 111 bears a penalty of 55.55
      Given a socialised policyholder
      And cover starts on 1986-01-01
      And these sums insured:
        | stone cladding | 111 120 |
      And the data for the next premium were declared on 1987-03-01
      When the renewal is worked out
      Then the penalty is 55.55 PLZ
      And the amount to pay is 1 166.55 PLZ
