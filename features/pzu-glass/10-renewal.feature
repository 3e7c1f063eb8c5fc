Feature: The period of insurance and its renewal

  Background:
    Given the pzu-glass tariff

  @clause.pzu-glass/terms.18.1
  Rule: The period is one year
    The period of insurance (okres ubezpieczenia) runs from the start of PZU's liability and lasts
    one year.

    Scenario Outline: A year ends the day before its anniversary
      Given a private policyholder
      And cover starts on <start>
      When the deadlines are worked out
      Then the timeline includes:
        | when   | what                          | clause     |
        | <last> | Last day of the year of cover | terms.18.1 |

      Examples:
        | start      | last       |
        | 1986-01-01 | 1986-12-31 |
        | 1986-01-31 | 1987-01-30 |
        | 1987-03-01 | 1988-02-29 |
        | 1988-02-29 | 1989-02-28 |

  @clause.pzu-glass/terms.18.2
  Rule: A socialised unit's contract renews by itself; late data cost 5%
    A socialised unit's contract is extended automatically for the next year, unless either party
    gives notice by registered letter at least 2 months before the current period ends. On each
    extension the policyholder must give PZU the data needed to assess that year's premium, within
    50 days after the current period ends. After that, PZU collects a penalty for delay (kara za
    zwłokę) of 5% of the annual premium.

    Background:
      Given a socialised policyholder
      And cover starts on 1986-01-01

    Scenario Outline: Notice must be posted by 31 October
      Given commercial glazing insured for 100 000 PLZ
      And notice against renewal was posted on <posted>
      When the renewal is worked out
      Then the contract is <outcome>
      And the new year of cover runs from <first> to <last>
      And the amount to pay is <due> PLZ
      And the penalty is 0 PLZ

      Examples:
        | posted     | outcome     | first      | last       | due      |
        |            | renewed     | 1987-01-01 | 1987-12-31 | 1 800.00 |
        | 1986-10-31 | not renewed | none       | none       | 0.00     |
        | 1986-11-01 | renewed     | 1987-01-01 | 1987-12-31 | 1 800.00 |

    Scenario Outline: The data are due by 19 February, the fiftieth day
      Given commercial glazing insured for 100 000 PLZ
      And the data for the next premium were declared on <declared>
      When the renewal is worked out
      Then the new annual premium is 1 800 PLZ
      And the penalty is <penalty> PLZ
      And the amount to pay is <due> PLZ

      Examples:
        | declared   | penalty | due      |
        | 1987-02-19 | 0.00    | 1 800.00 |
        | 1987-02-20 | 90.00   | 1 890.00 |

    Scenario: While the data are outstanding, the result warns of the penalty
      Given commercial glazing insured for 100 000 PLZ
      When the renewal is worked out
      Then a note mentions "due by 1987-02-19; after that a penalty of 5% is added"
      And the penalty is 0 PLZ

    Scenario: A socialised unit's year on the timeline
      When the deadlines are worked out
      Then the timeline is:
        | when       | who          | what                                                     | clause     |
        | 1986-01-01 | PZU          | Cover starts                                             | terms.15.1 |
        | 1986-10-31 | either party | Give notice by registered letter, or the contract renews | terms.18.2 |
        | 1986-12-31 | PZU          | Last day of the year of cover                            | terms.18.1 |
        | 1987-02-19 | policyholder | Give the data for the next premium, or pay 5% more       | terms.18.2 |

    Scenario Outline: A loss in a later year is paid until a notice or a dissolution ends the contract
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And notice against renewal was posted on <posted>
      And the first day without cover is <dissolved>
      And the loss happened on <day>
      When the claim is settled
      Then the indemnity is <indemnity> PLZ

      Examples:
        | posted     | dissolved  | day        | indemnity |
        |            | 1987-06-01 | 1987-03-01 | 4 000.00  |
        |            | 1987-06-01 | 1987-06-01 | 0.00      |
        |            |            | 1990-03-01 | 4 000.00  |
        | 1986-10-31 |            | 1987-01-01 | 0.00      |
        | 1986-11-01 |            | 1987-01-01 | 4 000.00  |

    Scenario: The timeline follows the contract into the year of the loss
      Given the first day without cover is 1987-06-01
      And the loss happened on 1987-03-01
      When the deadlines are worked out
      Then the timeline is:
        | when       | what                                                     | clause       |
        | 1986-01-01 | Cover starts                                             | terms.15.1   |
        | 1986-10-31 | Give notice by registered letter, or the contract renews | terms.18.2   |
        | 1986-12-31 | Last day of the year of cover                            | terms.18.1   |
        | 1987-01-01 | A renewed year starts                                    | terms.18.2   |
        | 1987-02-19 | Give the data for the next premium, or pay 5% more       | terms.18.2   |
        | 1987-03-04 | Report the loss                                          | terms.14.1.1 |
        | 1987-03-08 | File the list of damaged items                           | terms.14.1.2 |
        | 1987-05-31 | Last day of the dissolved contract                       | terms.21     |
      And clause terms.21 says "falls within cover"

    Scenario: After a notice in time, no data are due
      Given notice against renewal was posted on 1986-10-31
      When the deadlines are worked out
      Then the timeline is:
        | when       | what                                                     |
        | 1986-01-01 | Cover starts                                             |
        | 1986-10-31 | Give notice by registered letter, or the contract renews |
        | 1986-12-31 | Last day of the year of cover                            |
      And there are no notes

    Scenario: Of three years, the timeline gives the first and that of the loss
      Given the first day without cover is 1988-02-01
      And the loss happened on 1988-03-01
      When the deadlines are worked out
      Then the timeline is:
        | when       | what                                                     |
        | 1986-01-01 | Cover starts                                             |
        | 1986-10-31 | Give notice by registered letter, or the contract renews |
        | 1986-12-31 | Last day of the year of cover                            |
        | 1987-02-19 | Give the data for the next premium, or pay 5% more       |
        | 1988-01-01 | A renewed year starts                                    |
        | 1988-01-31 | Last day of the dissolved contract                       |
        | 1988-03-04 | Report the loss                                          |
        | 1988-03-08 | File the list of damaged items                           |
      And a note mentions "falls outside this cover, from 1986-01-01 to 1988-01-31"

    Scenario: A notice in the third year is in time for that year
      Given notice against renewal was posted on 1988-06-15
      When the deadlines are worked out
      Then the timeline is:
        | when       | what                                                     |
        | 1986-01-01 | Cover starts                                             |
        | 1986-10-31 | Give notice by registered letter, or the contract renews |
        | 1986-12-31 | Last day of the year of cover                            |
        | 1987-02-19 | Give the data for the next premium, or pay 5% more       |
        | 1988-01-01 | A renewed year starts                                    |
        | 1988-10-31 | Give notice by registered letter, or the contract renews |
        | 1988-12-31 | Last day of the year of cover                            |
      And there are no notes

    Scenario: The timeline runs on past the year of a loss, to the end that a notice sets
      Given the loss happened on 1987-03-01
      And notice against renewal was posted on 1989-06-15
      When the deadlines are worked out
      Then the timeline includes:
        | when       | what                          |
        | 1987-12-31 | Last day of the year of cover |
        | 1989-12-31 | Last day of the year of cover |
      And there are no notes

    Scenario: The timeline finds late the data that the renewal penalises
      Given the data for the next premium were declared on 1987-02-20
      When the deadlines are worked out
      Then the timeline includes:
        | when       | what                                               |
        | 1987-02-19 | Give the data for the next premium, or pay 5% more |
      And a note mentions "due by 1987-02-19, but done on 1987-02-20"

    Scenario: A refund and an increase follow the contract into its second year
      From 1 June 1987, 214 of 365 days are left. The refund and the credit are 900 × 214 / 365.
      The new policy costs 1 440.

      Given a premium of 900 PLZ for the year
      And the contract ends by termination
      And the first day without cover is 1987-06-01
      When the refund is worked out
      Then the refund is 527.67 PLZ
      Given the application was made on 1987-05-31
      And these new sums insured:
        | commercial glazing | 80 000 |
      When the increase is priced
      Then the amount to pay is 912.33 PLZ

    Scenario: So does a reinstatement
      Restoring 20 000 for those 214 days costs 360 × 214 / 365 = 211.07.

      Given commercial glazing insured for 50 000 PLZ
      And these indemnities paid earlier in the year:
        | commercial glazing | 20 000 |
      And the sums are reinstated from 1987-06-01
      When the reinstatement is priced
      Then the supplementary premium is 211 PLZ

  @clause.pzu-glass/terms.18.3
  Rule: A private contract goes on if paid for, with 30 days of grace
    A natural person or private unit keeps unbroken cover by paying the next period's premium before
    the current period ends. Even after it has ended, the contract does not lapse if the premium is
    paid within 30 days. Until the day after payment, PZU answers for losses of that time on the
    earlier contract's terms, even if the terms were changed along with the payment.

    Background:
      Given cover starts on 1986-01-01

    Scenario Outline: The next premium can be paid until 30 January
      Given a private policyholder
      And commercial glazing insured for 50 000 PLZ
      And the next year's premium was paid on <paid>
      When the renewal is worked out
      Then the contract is <outcome>
      And the new year of cover runs from <first> to <last>
      And changed terms apply from <new terms>
      And the next year costs <price> PLZ
      And the amount left to pay is <left> PLZ

      Examples:
        | paid       | outcome          | first      | last       | new terms  | price    | left  |
        |            | awaiting payment | 1987-01-01 | 1987-12-31 | none       | 2 250.00 | 2 250 |
        | 1986-12-15 | renewed          | 1987-01-01 | 1987-12-31 | 1987-01-01 | 2 250.00 | 0     |
        | 1986-12-31 | renewed          | 1987-01-01 | 1987-12-31 | 1987-01-01 | 2 250.00 | 0     |
        | 1987-01-30 | renewed          | 1987-01-01 | 1987-12-31 | 1987-01-31 | 2 250.00 | 0     |
        | 1987-01-31 | not renewed      | none       | none       | none       | 0.00     | 0     |

    Scenario Outline: A loss after the year's end is covered by a payment in time
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the next year's premium was paid on 1987-01-20
      And the loss happened on <day>
      When the claim is settled
      Then the indemnity is 4 000.00 PLZ
      And clause terms.18.3 says "covered on the <which> terms"
      And a note mentions "as paid before only indemnities for the new year"

      Examples:
        | day        | which   |
        | 1987-01-01 | earlier |
        | 1987-01-20 | earlier |
        | 1987-01-21 | new     |
        | 1987-12-31 | new     |

    Scenario Outline: A late payment covers nothing, and a timely one only a year
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the next year's premium was paid on <paid>
      And the loss happened on <day>
      When the claim is settled
      Then the indemnity is 0.00 PLZ
      And the claim is denied under terms.21

      Examples:
        | paid       | day        |
        | 1987-01-31 | 1987-01-10 |
        | 1987-01-20 | 1988-01-01 |

    Scenario: A private year on the timeline
      Given a private policyholder
      When the deadlines are worked out
      Then the timeline is:
        | when       | who          | what                                             | clause     |
        | 1986-01-01 | PZU          | Cover starts                                     | terms.15.1 |
        | 1986-12-31 | PZU          | Last day of the year of cover                    | terms.18.1 |
        | 1986-12-31 | policyholder | Pay the next year's premium                      | terms.18.3 |
        | 1987-01-30 | policyholder | Last day of grace to pay, or the contract lapses | terms.18.3 |

    Scenario: A paid renewal puts the next year on the timeline
      Given a private policyholder
      And the next year's premium was paid on 1987-01-20
      When the deadlines are worked out
      Then the timeline includes:
        | when       | what                          | clause     |
        | 1987-01-01 | A renewed year starts         | terms.18.3 |
        | 1987-12-31 | Last day of the year of cover | terms.18.1 |
      And there are no notes
