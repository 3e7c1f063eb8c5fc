Feature: Application, start of cover and policy

  Background:
    Given the pzu-glass tariff

  @clause.pzu-glass/terms.15.1
  Rule: Cover starts the day after the application, or on a later day named in it
    Subject to ust. 2, PZU's liability starts on the day after the application (wniosek) is lodged,
    unless the application names a later start.

    Scenario Outline: An application of 10 March
      Given a socialised policyholder
      And the application was made on 1986-03-10
      And the application asks for cover from <requested>
      When the deadlines are worked out
      Then the timeline includes:
        | when    | who | what         | clause     |
        | <start> | PZU | Cover starts | terms.15.1 |
      And clause terms.15.1 says "<why>"

      Examples:
        | requested  | start      | why                           |
        |            | 1986-03-11 | the day after the application |
        | 1986-03-10 | 1986-03-11 | the day after the application |
        | 1986-03-11 | 1986-03-11 | the day after the application |
        | 1986-03-12 | 1986-03-12 | the later day                 |

    Scenario Outline: A loss on the first day is paid, and one the day before is not
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And cover starts on 1986-03-11
      And the loss happened on <day>
      When the claim is settled
      Then the indemnity is <indemnity> PLZ
      And the claim is <verdict>

      Examples:
        | day        | indemnity | verdict                 |
        | 1986-03-10 | 0.00      | denied under terms.15.1 |
        | 1986-03-11 | 4 000.00  | not denied              |

    Scenario Outline: A loss that was known before cover started is not paid, whatever its day
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And cover starts on 1986-03-11
      And <known> on 1986-03-10
      When the claim is settled
      Then the indemnity is 0.00 PLZ
      And the claim is denied under terms.15.1

      Examples:
        | known                                |
        | the policyholder learned of the loss |
        | the loss was reported                |
        | the list of damaged items was filed  |

    Scenario: A start that is given stands, with a warning if the terms set another
      Given a socialised policyholder
      And the application was made on 1986-03-10
      And cover starts on 1986-04-01
      When the deadlines are worked out
      Then the timeline includes:
        | when       | what         |
        | 1986-04-01 | Cover starts |
      And a note mentions "the terms would start cover on 1986-03-11"

  @clause.pzu-glass/terms.15.2
  Rule: Private cover also needs the premium to be paid
    For a natural person or private unit, liability starts on the day set by ust. 1 only if the
    premium has been paid as well.

    Scenario Outline: A late payment holds back private cover only
      Given a <sector> policyholder
      And the application was made on 1986-03-10
      And the premium was paid on <paid>
      When the deadlines are worked out
      Then the timeline includes:
        | when    | what         | clause   |
        | <start> | Cover starts | <clause> |

      Examples:
        | sector     | paid       | start      | clause     |
        | private    | 1986-03-10 | 1986-03-11 | terms.15.1 |
        | private    | 1986-03-20 | 1986-03-21 | terms.15.2 |
        | socialised | 1986-03-20 | 1986-03-11 | terms.15.1 |

    Scenario: With no day of payment, the start is conditional
      Given a private policyholder
      And the application was made on 1986-03-10
      When the deadlines are worked out
      Then a note mentions "Cover starts on 1986-03-11 only if paid for before then"

    Scenario: A start that is given, but was not paid for beforehand, earns a warning
      Given a private policyholder
      And cover starts on 1986-03-11
      And the premium was paid on 1986-03-11
      When the deadlines are worked out
      Then a note mentions "waits for the payment of 1986-03-11"

    Scenario Outline: Cover from 1 March that is paid for on 20 April
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And a <sector> policyholder
      And cover starts on 1986-03-01
      And the premium was paid on 1986-04-20
      And the loss happened on <day>
      When the claim is settled
      Then the indemnity is <indemnity> PLZ
      And the claim is <verdict>

      Examples:
        | sector     | day        | indemnity | verdict                 |
        | private    | 1986-04-01 | 0.00      | denied under terms.15.2 |
        | private    | 1986-04-20 | 0.00      | denied under terms.15.2 |
        | private    | 1986-04-21 | 4 000.00  | not denied              |
        | private    | 1987-04-20 | 4 000.00  | not denied              |
        | socialised | 1986-04-01 | 4 000.00  | not denied              |

    Scenario: The timeline tells the same story
      Given a private policyholder
      And cover starts on 1986-03-01
      And the premium was paid on 1986-04-20
      And the loss happened on 1986-04-01
      When the deadlines are worked out
      Then the timeline includes:
        | when       | what                          |
        | 1986-04-21 | Cover starts                  |
        | 1987-04-20 | Last day of the year of cover |
      And a note mentions "falls outside this cover, from 1986-04-21"

    Scenario: The payment alone shows that cover had not started
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the premium was paid on 1986-04-20
      And the loss happened on 1986-04-01
      When the claim is settled
      Then the claim is denied under terms.15.2
      And a note mentions "No sector is given"
      Given a private policyholder
      When the deadlines are worked out
      Then a note mentions "The loss falls outside cover"

    Scenario Outline: A start that is given as the terms set it keeps its clause
      Given a private policyholder
      And the application was made on 1986-03-10
      And the premium was paid on 1986-03-20
      And the application asks for cover from <requested>
      And cover starts on 1986-03-21
      When the deadlines are worked out
      Then the timeline includes:
        | when       | what         | clause   |
        | 1986-03-21 | Cover starts | <clause> |
      And clause terms.15.2 says "<why>"

      Examples:
        | requested  | clause     | why                       |
        |            | terms.15.2 | the day after the payment |
        | 1986-03-21 | terms.15.1 | before cover is to start  |

  @clause.pzu-glass/terms.16.1 @informative
  Rule: A contract rests on an application
    The contract is concluded on the basis of the policyholder's application.

    Informative: It names the procedure. The dates that follow from it are in § 15 and § 17.

  @clause.pzu-glass/terms.16.2 @informative
  Rule: What an application must state
    An application should give at least:

    - 1) the policyholder's name and address
    - 2) the place of insurance
    - 3) the items insured
    - 4) the sum insured
    - 5) the duration of the insurance

    Informative: It lists the contents of a form. What follows from a gap is in ust. 3. Whatever
    duration is stated, § 18 ust. 1 makes the period a year, and the tariff prices no other.

  @clause.pzu-glass/terms.16.3
  Rule: A faulty application is to be mended within 14 days
    If an application lacks any of the data of ust. 2, is faulty, or conflicts with the terms, PZU
    calls on the policyholder to complete it or make a new one within 14 days of receiving PZU's
    letter.

    Background:
      Given a socialised policyholder
      And PZU's request to complete the application arrived on 1986-03-18

    Scenario: The 14 days run from the letter's arrival
      When the deadlines are worked out
      Then the timeline is:
        | when       | who          | what                             | clause     |
        | 1986-04-01 | policyholder | Complete or redo the application | terms.16.3 |

    Scenario: A completion on the fifteenth day is late
      Given PZU received the completed application on 1986-04-02
      When the deadlines are worked out
      Then a note mentions "due by 1986-04-01, but done on 1986-04-02"
      And the timeline includes:
        | when       | what                             |
        | 1986-04-01 | Complete or redo the application |

  @clause.pzu-glass/terms.16.4 @informative
  Rule: Where to apply
    The application should be lodged with the unit of PZU that is competent to service the insurance.

    Informative: It names an office, and no amount or date depends on it.

  @clause.pzu-glass/terms.16.5.1
  Rule: A registered letter counts from its postmark
    An application sent by registered letter (list polecony) is lodged on the day of posting, as the
    postmark shows.

    Scenario: Posted on 10 March and received on the 14th
      Given a socialised policyholder
      And the application was made on 1986-03-10
      And the application went by registered letter
      And PZU received the application on 1986-03-14
      When the deadlines are worked out
      Then the timeline includes:
        | when       | what            |
        | 1986-03-11 | Cover starts    |
        | 1986-04-14 | Send the policy |

  @clause.pzu-glass/terms.16.5.2
  Rule: An ordinary letter counts from its arrival
    An application sent by ordinary letter is lodged on the day on which PZU receives it.

    Scenario: The same dates by ordinary post start cover four days later
      Given a socialised policyholder
      And the application was made on 1986-03-10
      And the application went by ordinary letter
      And PZU received the application on 1986-03-14
      When the deadlines are worked out
      Then the timeline includes:
        | when       | what            |
        | 1986-03-15 | Cover starts    |
        | 1986-04-14 | Send the policy |
      And clause terms.16.5.2 says "arrival on 1986-03-14"

    Scenario: A new policy for a rise in value counts from the arrival too
      80 000 × 1.8% = 1 440, less 900 × 181 / 365 = 446.30.

      Given a socialised policyholder
      And cover starts on 1986-03-01
      And a premium of 900 PLZ for the year
      And these new sums insured:
        | commercial glazing | 80 000 |
      And the application was made on 1986-08-27
      And the application went by ordinary letter
      And PZU received the application on 1986-08-31
      When the increase is priced
      Then the new year of cover runs from 1986-09-01 to 1987-08-31
      And the amount to pay is 993.70 PLZ

  @clause.pzu-glass/terms.17.1
  Rule: PZU sends the policy within a month
    PZU confirms the contract with a policy (polisa). It sends that to the policyholder within 1
    month of receiving an application that has all the data needed.

    Background:
      Given a socialised policyholder

    Scenario Outline: A month from an application by hand, also at the end of a month
      Given the application was made on <applied>
      When the deadlines are worked out
      Then the timeline includes:
        | when      | who | what            | clause     |
        | <send by> | PZU | Send the policy | terms.17.1 |

      Examples:
        | applied    | send by    |
        | 1986-03-10 | 1986-04-10 |
        | 1987-01-31 | 1987-02-28 |
        | 1988-01-31 | 1988-02-29 |

    Scenario: For a faulty application the month runs from its completion
      Given the application was made on 1986-03-10
      And PZU's request to complete the application arrived on 1986-03-18
      And PZU received the completed application on 1986-03-25
      When the deadlines are worked out
      Then the timeline includes:
        | when       | what            |
        | 1986-04-25 | Send the policy |

    Scenario: Until then it does not run
      Given the application was made on 1986-03-10
      And PZU's request to complete the application arrived on 1986-03-18
      When the deadlines are worked out
      Then a note mentions "runs once PZU has a full application"
      And the timeline is:
        | when       | what                                                     |
        | 1986-03-11 | Cover starts                                             |
        | 1986-04-01 | Complete or redo the application                         |
        | 1987-01-10 | Give notice by registered letter, or the contract renews |
        | 1987-03-10 | Last day of the year of cover                            |
        | 1987-04-29 | Give the data for the next premium, or pay 5% more       |

    Scenario: An application that is completed unasked counts from its completion too
      Given the application was made on 1986-03-10
      And PZU received the completed application on 1986-03-12
      When the deadlines are worked out
      Then the timeline includes:
        | when       | what            |
        | 1986-04-12 | Send the policy |

  @clause.pzu-glass/terms.17.2
  Rule: Worse terms in the policy need a warning and 14 days to object
    If the policy departs from the application or from these terms to the policyholder's
    disadvantage, PZU must point that out in writing on delivering it, and allow 14 days for an
    objection (sprzeciw). If PZU does not, the unfavourable changes are void. If there is no
    objection, the contract counts as concluded on the day after that time runs out.

    Background:
      Given a private policyholder
      And the policy was delivered on 1986-03-20

    Scenario: With a warning, silence concludes the contract on the fifteenth day
      Given the policy has worse terms, with a warning
      When the deadlines are worked out
      Then the timeline is:
        | when       | who          | what                                                 |
        | 1986-04-03 | policyholder | Object to the policy's worse terms                   |
        | 1986-04-04 | both parties | The contract is concluded, if there was no objection |

    Scenario: Without a warning, no time runs and the changes are void
      Given the policy has worse terms, without a warning
      And the loss happened on 1986-06-14
      When the deadlines are worked out
      Then a note mentions "worse terms are void"
      And the timeline is:
        | when       | what                           |
        | 1986-06-17 | Report the loss                |
        | 1986-06-21 | File the list of damaged items |
