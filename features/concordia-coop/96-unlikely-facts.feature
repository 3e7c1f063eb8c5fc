Feature: Facts that are possible but unlikely
  Each is used as given, and a note says what was assumed. In these scenarios, retail sales cost
  1 300, appraised assets 130 and two employees 64.

  Background:
    Given the concordia-coop tariff
    And cover starts on 2017-01-01
    And planned retail sales of 1 000 000 PLN
    And appraised assets in own use of 100 000 PLN
    And 2 insured employees

  @input.concordia-coop/unlikely-record
  Rule: A loss record that may be mistyped or incomplete draws a note
    A ratio under 5 with no percent sign may have been meant as a fraction. A long window far below
    a short one needs premiums that were once more than twice as high. A ratio that is left out
    changes nothing, though the real one might.

    Scenario Outline: A small ratio with no sign is taken as a percentage
      Given a <months>-month loss ratio of <ratio>
      When the premium is quoted
      Then the discount is <discount>
      And a note mentions "over <months> months is taken as <ratio>%. If <meant> was meant"
      And a note mentions "with its sign (clause <clause>)"

      Examples:
        | months | ratio | meant | discount | clause |
        | 12     | 0.55  | 55%   | 30%      | 5.4.1  |
        | 12     | 2.5   | 250%  | 30%      | 5.4.1  |
        | 24     | 4.99  | 499%  | 40%      | 5.4.2  |
        | 36     | 0.01  | 1%    | 50%      | 5.4.2  |

    Scenario Outline: Other records draw none
      Given a 12-month loss ratio of <12 months>
      And a 36-month loss ratio of <36 months>
      When the premium is quoted
      Then the discount is <discount>
      And there are no notes

      Examples:
        | 12 months | 36 months | discount |
        | 0.55%     |           | 30%      |
        | 0         | 0         | 50%      |
        | 5         |           | 30%      |
        | 120%      | 20%       | 50%      |

    Scenario Outline: Windows that hardly fit together, or that lack the last year
      Given a 12-month loss ratio of <12 months>
      And a 36-month loss ratio of <36 months>
      When the premium is quoted
      Then the premium is <premium> PLN
      And a note mentions "<note>"

      Examples:
        | 12 months | 36 months | premium  | note                                  |
        | 120.01%   | 20%       | 779.00   | only if premiums were once far higher |
        | 500%      | 1%        | 2 209.00 | only if premiums were once far higher |
        |           | 300%      | 1 494.00 | With no loss ratio over 12 months     |

    Scenario: The doubt follows the premium into the burglary limit
      3 × (1 430 × 0.7 + 64).

      Given a 12-month loss ratio of 2.5
      And a claim under the burglary cover
      And these items were damaged or taken:
        | kind  | loss  |
        | stock | 9 000 |
      When the claim is assessed
      Then the most payable is 3 195.00 PLN
      And a note mentions "is taken as 2.5%"

    Scenario Outline: And into the settlement, which has one ratio more
      Given a 12-month loss ratio of <last year>
      And a loss ratio of <first half> in the first half-year
      And these yearly levels of turnover at the ends of the quarters:
        | retail    |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
      When the year is settled
      Then the final premium is 1 065.00 PLN
      And a note mentions "<note>"

      Examples:
        | last year | first half | note                                    |
        | 2.5       | 20%        | over 12 months is taken as 2.5%         |
        | 40%       | 1.5        | of the first half-year is taken as 1.5% |
        | 40%       |            | the discount holds all year             |

  @input.concordia-coop/unlikely-application
  Rule: Odd dates, vehicles and employees draw a note
    They are charged as declared.

    Scenario: A contract concluded after its start
      Given the contract is concluded on 2017-01-02
      When the premium is quoted
      Then the premium is 1 494.00 PLN
      And a note mentions "Cover is taken to run from 2017-01-01"

    Scenario Outline: A vehicle with no cover, a repeated name, or a doubtful kind
      Given these vehicles:
        | name   | kind   | gross weight | accident   | casco   | value  | age | assistance |
        | Van    |        |              | yes        | no      |        |     | no         |
        | <name> | <kind> | <weight>     | <accident> | <casco> | 40 000 | 3   | <casco>    |
      When the premium is quoted
      Then the premium is <premium> PLN
      And a note mentions "<note>"

      Examples:
        | name  | kind | weight | accident | casco | premium  | note                                  |
        | Truck |      |        | no       | no    | 1 546.00 | Truck has no cover chosen             |
        | van   |      |        | yes      | no    | 1 598.00 | named alike: Van; van                 |
        | Truck |      |        | no       | yes   | 2 546.00 | taken to be a car or a light lorry    |
        | Truck |      | 3.5    | no       | yes   | 2 546.00 | taken to be a car or a light lorry    |
        | Truck | car  | 12     | no       | yes   | 2 546.00 | only because it is stated to be a car |

    Scenario Outline: An employee who is listed twice, or is under 15
      Given these named employees:
        | name   | born on    |
        | Baker  | 1980-05-05 |
        | <name> | <born>     |
      When the premium is quoted
      Then the premium is 1 494.00 PLN
      And a note mentions "<note>"

      Examples:
        | name    | born       | note            |
        | Baker   | 1980-05-05 | is listed again |
        | Trainee | 2002-01-02 | is a child      |

    Scenario: An ordinary application draws none
      Given the contract is concluded on 2017-01-01
      And these named employees:
        | name  | born on    |
        | Baker | 1980-05-05 |
        | Baker | 2002-01-01 |
      And these vehicles:
        | name | kind  | gross weight | accident | casco | value  | age | assistance |
        | Van  | lorry | 3.5          | no       | yes   | 40 000 | 3   | yes        |
        |      | car   |              | no       | yes   | 40 000 | 3   | yes        |
        |      |       |              | yes      | no    |        |     | no         |
      When the premium is quoted
      Then the premium is 3 546.00 PLN
      And there are no notes

    Scenario: A vehicle with motor liability alone has a cover
      Given these vehicles:
        | motor liability |
        | yes             |
      When the premium is quoted
      Then the premium is 1 494.00 PLN
      And no note mentions "has no cover chosen"

  @input.concordia-coop/unlikely-settlement
  Rule: Levels that look like the sales of the year so far draw a note
    So do cash that is settled on both systems, and the rate on book values.

    Scenario: An early level is under half of the last
      Given these yearly levels of turnover at the ends of the quarters:
        | retail    |
        | 250 000   |
        | 500 000   |
        | 750 000   |
        | 1 000 000 |
      When the year is settled
      Then the final premium is 1 006.50 PLN
      And clause 4.4.5 says "to ask for 487.50 PLN back"
      And a note mentions "250 000 PLN, is under 50% of the last"
      And a note mentions "not as the sales of the year so far"

    Scenario: Just half of the last is not, and every line of turnover counts
      At 100 000 each, the six other lines cost 50 + 50 + 45 + 70 + 700 + 37 = 952. With retail
      sales of 600 000, 1 200 000, 1 200 000 and 1 800 000, that is 952 + 1 350 + 130 + 64.

      Given these yearly levels of turnover at the ends of the quarters:
        | retail    | wholesale | production | machinery depots | transport and hotels | non-business income | cash receipts |
        | 600 000   | 100 000   | 100 000    | 100 000          | 100 000              | 100 000             | 100 000       |
        | 1 200 000 | 100 000   | 100 000    | 100 000          | 100 000              | 100 000             | 100 000       |
        | 1 200 000 | 100 000   | 100 000    | 100 000          | 100 000              | 100 000             | 100 000       |
        | 1 800 000 | 100 000   | 100 000    | 100 000          | 100 000              | 100 000             | 100 000       |
      When the year is settled
      Then the final premium is 2 496.00 PLN
      And there are no notes

    Scenario: Book values that are added during the year draw the note on their rate
      1 494, and 0.7% of 100 000 for 146 days.

      Given these yearly levels of turnover at the ends of the quarters:
        | retail    |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
      And these changes during the year:
        | on         | item                 | by      |
        | 2017-08-08 | assets at book value | 100 000 |
      When the year is settled
      Then the final premium is 1 774.00 PLN
      And a note mentions "0.7% on book values is used as printed"

    Scenario: Motor liability that a change adds draws the note that it has no rate
      Given these yearly levels of turnover at the ends of the quarters:
        | retail    |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
      And these changes during the year:
        | on         | item                    | by | vehicle | motor liability |
        | 2017-08-08 | value of casco vehicles | 0  | 1       | yes             |
      When the year is settled
      Then the final premium is 1 494.00 PLN
      And a note mentions "Motor liability (OCK) has no rate"

    Scenario: Cash goes on first risk for 146 days, beside its receipts
      1 494 + 37 + 40.

      Given these yearly levels of turnover at the ends of the quarters:
        | retail    | cash receipts |
        | 1 000 000 | 100 000       |
        | 1 000 000 | 100 000       |
        | 1 000 000 | 100 000       |
        | 1 000 000 | 100 000       |
      And these changes during the year:
        | on         | item               | by     |
        | 2017-08-08 | cash on first risk | 10 000 |
      When the year is settled
      Then the final premium is 1 571.00 PLN
      And a note mentions "both systems"

  @input.concordia-coop/unlikely-claim
  Rule: A claim that does not fit the policy, or the clause that it names, draws a note
    The loss is counted as given.

    Scenario Outline: More is claimed than the policy declares of that kind
      Given a claim under the <cover> cover
      And these items were damaged or taken:
        | kind   | loss   | appraised value |
        | <kind> | <loss> | <appraised>     |
      When the claim is assessed
      Then the most payable is <loss> PLN
      And a note mentions "<note>"

      Examples:
        | cover     | kind                       | loss         | appraised  | note                          |
        | fire      | appraised asset in own use | 900 000.00   | 900 000    | above the whole 100 000 PLN   |
        | fire      | appraised asset in own use | 500.00       | 100 000.01 | above the whole 100 000 PLN   |
        | robbery   | stock                      | 1 000 000.01 |            | above the whole 1 000 000 PLN |
        | vandalism | appraised asset in own use | 12 000.00    | 10 000     | only fire stops at it         |

    Scenario Outline: A loss of equipment above all the fixed assets
      Given a claim under the <cover> cover
      And a loss of 100 000.01 PLN
      When the claim is assessed
      Then the most payable is 100 000.01 PLN
      And a note mentions "above all the fixed assets declared, 100 000 PLN"

      Examples:
        | cover       |
        | electronics |
        | machinery   |

    Scenario Outline: An included clause that is not for this item
      Given cash insured on first risk for 5 000 PLN
      And a claim under the <cover> cover
      And these items were damaged or taken:
        | kind   | loss |
        | <kind> | 500  |
      And the loss falls under clause <clause> of the general terms
      When the claim is assessed
      Then the most payable is 500.00 PLN
      And a note mentions "does not fit item 1 (<kind>)"

      Examples:
        | cover   | clause | kind  |
        | fire    | OG1    | cash  |
        | fire    | OG4B   | cash  |
        | fire    | OG8    | cash  |
        | robbery | KR1    | stock |

    Scenario: Portable equipment is taken to have been within the EU
      Given a claim under the electronics cover
      And a loss of 500 PLN
      And the loss falls under clause EEI101A of the general terms
      When the claim is assessed
      Then the most payable is 500.00 PLN
      And a note mentions "within the EU"

    Scenario: A loss of equipment of just those assets draws none
      Given a claim under the machinery cover
      And a loss of 100 000 PLN
      When the claim is assessed
      Then the most payable is 100 000.00 PLN
      And no note mentions "above all the fixed assets"

    Scenario: Nor does the theft of an asset at just its appraised value
      Given a claim under the robbery cover
      And these items were damaged or taken:
        | kind                       | loss    | appraised value |
        | appraised asset in own use | 100 000 | 100 000         |
      When the claim is assessed
      Then the most payable is 100 000.00 PLN
      And no note mentions "above the"

    Scenario: Motor liability is no ceiling of the general terms
      Given these vehicles:
        | motor liability |
        | yes             |
      And a claim under the motor liability cover
      And the claim is for vehicle 1
      And a loss of 500 PLN
      When the claim is assessed
      Then the most payable is 500.00 PLN
      And no note mentions "This is a ceiling"

    Scenario: Liability claims have their own dates, so changes need no other
      Given these changes during the year:
        | on         | item      | by |
        | 2017-08-08 | employees | 1  |
      And a claim under the liability cover
      And these third-party claims, in order of payment:
        | event on   | claimed |
        | 2017-02-10 | 500     |
      When the claim is assessed
      Then the most payable is 500.00 PLN
      And no note mentions "has no date"

    Scenario: With no named list, a name cannot be looked up
      Given a claim under the staff accident cover
      And these people were injured:
        | name  | harm  |
        | Baker | death |
      When the claim is assessed
      Then the most payable is 5 000.00 PLN
      And a note mentions "Baker cannot be looked up"

    Scenario Outline: Of two listed names that are near, the nearer is named
      Given these named employees:
        | name   | born on    |
        | Li Wu  | 1980-05-05 |
        | Lin Wu | 1990-11-30 |
      And a claim under the staff accident cover
      And these people were injured:
        | name   | harm  |
        | <name> | death |
      When the claim is assessed
      Then the most payable is 0.00 PLN
      And a note mentions "but <listed> is"

      Examples:
        | name    | listed |
        | Linn Wu | Lin Wu |
        | Li      | Li Wu  |

  @input.concordia-coop/names
  Rule: A name that nearly matches the list is pointed out
    Capitals, hyphens and the way an accent is encoded make no difference. Any other difference
    makes another person, and a note gives the listed name that may have been meant. The first
    10 such names in a claim are checked.

    Background:
      Given these named employees:
        | name         | born on    |
        | Jan Żak      | 1980-05-05 |
        | Ewa Michałek | 1990-11-30 |
      And a claim under the staff accident cover

    Scenario Outline: The listed person is found
      The second row writes Ż as a Z and a combining dot.

      Given these people were injured:
        | name   | harm  |
        | <name> | death |
      When the claim is assessed
      Then the most payable is 5 000.00 PLN

      Examples:
        | name    |
        | JAN ŻAK |
        | Jan Żak |

    Scenario Outline: A near miss is not paid, and the note names the listed person
      Given these people were injured:
        | name   | harm  |
        | <name> | death |
      When the claim is assessed
      Then the most payable is 0.00 PLN
      And a note mentions "but <listed> is"

      Examples:
        | name          | listed       |
        | Żak Jan       | Jan Żak      |
        | Jon Żak       | Jan Żak      |
        | E. Żak        | Jan Żak      |
        | Jan Zak       | Jan Żak      |
        | Żak           | Jan Żak      |
        | J. Żak        | Jan Żak      |
        | Jan Maria Żak | Jan Żak      |
        | Ewa Michalak  | Ewa Michałek |

    Scenario Outline: A name that is not near, or a person stated to be unlisted, draws no note
      Given these people were injured:
        | name   | harm  | listed   |
        | <name> | death | <listed> |
      When the claim is assessed
      Then the most payable is 0.00 PLN
      And there are no notes

      Examples:
        | name      | listed |
        | Jan Nowak |        |
        | J.        |        |
        | Żak Jan   | no     |

    Scenario Outline: One person may be counted twice, or without a look at the list
      Given these people were injured:
        | name    | harm       | listed   |
        | Jan Żak | impairment |          |
        | <name>  | impairment | <listed> |
      When the claim is assessed
      Then the most payable is 10 000.00 PLN
      And a note mentions "<note>"

      Examples:
        | name    | listed | note                                           |
        | Żak Jan | yes    | Jan Żak and Żak Jan are taken to be two people |
        |         |        | Person 2 cannot be looked up                   |

    Scenario: Ten strangers are all checked
      Given these people were injured:
        | name     | harm  |
        | Guest 1  | death |
        | Guest 2  | death |
        | Guest 3  | death |
        | Guest 4  | death |
        | Guest 5  | death |
        | Guest 6  | death |
        | Guest 7  | death |
        | Guest 8  | death |
        | Guest 9  | death |
        | Guest 10 | death |
      When the claim is assessed
      Then the most payable is 0.00 PLN
      And there are no notes

    Scenario: The eleventh is not, and a note says so
      Given these people were injured:
        | name     | harm  |
        | Guest 1  | death |
        | Guest 2  | death |
        | Guest 3  | death |
        | Guest 4  | death |
        | Guest 5  | death |
        | Guest 6  | death |
        | Guest 7  | death |
        | Guest 8  | death |
        | Guest 9  | death |
        | Guest 10 | death |
        | Guest 11 | death |
      When the claim is assessed
      Then the most payable is 0.00 PLN
      And a note mentions "Only the first 10 names"
