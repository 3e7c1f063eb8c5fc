Feature: Cases that cannot be worked as given

  Background:
    Given the concordia-coop tariff
    And 2 insured employees

  @input.concordia-coop/vehicles
  Rule: A vehicle has the facts that its covers depend on
    Casco needs a value and an age. Assistance needs the weight of a lorry, and the kind of a heavy
    vehicle. Casco claims need the premium that they are measured against. An error names the
    vehicle by its place, counting from 0.

    Scenario Outline: A fact is missing from the second vehicle
      Given these vehicles:
        | casco | value   | age   | kind   | assistance |
        | yes   | 40 000  | 3     | car    | no         |
        | yes   | <value> | <age> | <kind> | yes        |
      When the premium is quoted
      Then the case is invalid because of "<field>"

      Examples:
        | value  | age | kind  | field                    |
        |        | 3   | car   | vehicles[1].value        |
        | 40 000 |     | car   | vehicles[1].age_years    |
        | 40 000 | 3   | lorry | vehicles[1].gross_weight |

    Scenario: A new lorry without assistance needs no weight
      Given these vehicles:
        | casco | value   | age | kind  |
        | yes   | 200 000 | 0   | lorry |
      When the premium is quoted
      Then the premium is 5 064.00 PLN

    Scenario: Casco claims need last year's premium
      Given last year's casco claims of 4 000 PLN
      When the premium is quoted
      Then the case is invalid because of "Casco premium"

    Scenario: A vehicle of over 3.5 tonnes with assistance is not taken for a car
      Given these vehicles:
        | gross weight | motor liability | assistance |
        | 12           | yes             | no         |
        | 3.501        | yes             | yes        |
      When the premium is quoted
      Then the case is invalid because of "vehicles[1].kind"
      And the message mentions "gross_weight"
      Given a claim under the machinery cover
      And a loss of 500 PLN
      When the claim is assessed
      Then the case is invalid because of "policy.vehicles[1].kind"

  @input.concordia-coop/loss-record
  Rule: The loss record is given one way, for up to three years
    Yearly claims and nominal premiums take the place of the ratios. Each year needs a premium. A
    longer window holds the claims of a shorter one.

    Scenario: Ratios and yearly figures exclude each other
      Given a 24-month loss ratio of 30%
      And a 36-month loss ratio of 30%
      And this loss record, the latest year first:
        | claims paid | nominal premium |
        | 500         | 2 000           |
      When the premium is quoted
      Then the case is invalid because of "Loss ratio over 24 months"

    Scenario: A year with no premium has no ratio
      Given this loss record, the latest year first:
        | claims paid | nominal premium |
        | 500         | 0               |
      When the premium is quoted
      Then the case is invalid because of "Nominal premium"

    Scenario: A fourth year would count for nothing
      Given this loss record, the latest year first:
        | nominal premium |
        | 2 000           |
        | 2 000           |
        | 2 000           |
        | 2 000           |
      When the premium is quoted
      Then the case is invalid because of "Loss record"
      And the message mentions "the last 3 years"

    Scenario Outline: A window with no claims cannot hold one with claims
      Given a 12-month loss ratio of <12 months>
      And a 24-month loss ratio of <24 months>
      And a 36-month loss ratio of <36 months>
      When the premium is quoted
      Then the case is invalid because of "<longer>"
      And the message mentions "<shorter>"

      Examples:
        | 12 months | 24 months | 36 months | longer         | shorter        |
        | 500%      |           | 0%        | loss_ratio_36m | loss_ratio_12m |
        | 0.01%     | 0%        |           | loss_ratio_24m | loss_ratio_12m |
        | 0%        | 20%       | 0%        | loss_ratio_36m | loss_ratio_24m |

  @input.concordia-coop/conclusion
  Rule: A contract is concluded before its year of cover is over
    One that is concluded during the year is priced from its start, with a note. So is one that is
    concluded a year or more before it.

    Scenario: A year ahead is early, but in time
      Given cover starts on 2018-01-01
      And the contract is concluded on 2017-01-01
      When the premium is quoted
      Then the premium is 64.00 PLN
      And a note mentions "a year or more before 2018-01-01"

    Scenario: The last day of cover is still in time
      Given cover starts on 2017-01-01
      And the contract is concluded on 2017-12-31
      When the premium is quoted
      Then the premium is 64.00 PLN

    Scenario: The day after it is not
      Given cover starts on 2017-01-01
      And the contract is concluded on 2018-01-01
      When the premium is quoted
      Then the case is invalid because of "Concluded on"
      And the message mentions "start"

    Scenario: With no start, there is no year to test it against
      Given the contract is concluded on 2018-01-01
      When the premium is quoted
      Then the premium is 64.00 PLN

  @input.concordia-coop/named-employees
  Rule: The named list is whole, and has a day to be tested on
    The list names every insured employee. Ages are tested on the day of conclusion or, if that is
    not given, on the first day of cover.

    Scenario: A list shorter than the number declared
      Given cover starts on 2017-01-01
      And these named employees:
        | name  | born on    |
        | Baker | 1980-05-05 |
      When the premium is quoted
      Then the case is invalid because of "Named employees"

    Scenario Outline: No day to test on, or a birth that is not before it
      Given cover starts on <start>
      And these named employees:
        | name   | born on    |
        | Baker  | 1980-05-05 |
        | Driver | <born>     |
      When the premium is quoted
      Then the case is invalid because of "<field>"

      Examples:
        | start      | born       | field                      |
        |            | 1990-01-01 | Concluded on               |
        | 2017-01-01 | 2017-01-01 | named_employees[1].born_on |

    Scenario: With no day of conclusion, the start of cover is used
      Given cover starts on 2017-01-01
      And these named employees:
        | name   | born on    |
        | Baker  | 1980-05-05 |
        | Driver | 1947-01-02 |
      When the premium is quoted
      Then clause 3.K.3 says "under 70 on 2017-01-01"

    Scenario: A refusal that rests on the start of cover says so
      Given cover starts on 2017-01-01
      And these named employees:
        | name   | born on    |
        | Baker  | 1980-05-05 |
        | Driver | 1947-01-01 |
      When the premium is quoted
      Then the case is refused under clause 3.K.3
      And the message mentions "give concluded_on"

  @input.concordia-coop/settlement
  Rule: A settlement has a start and four quarters, and is received after the year
    Without the first day of cover, there are no quarters and no days to count.

    Scenario Outline: No start, or a receipt on the last day of cover
      Given cover starts on <start>
      And these yearly levels of turnover at the ends of the quarters:
        | retail    |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
      And the settlement is received on <received>
      When the year is settled
      Then the case is invalid because of "<field>"

      Examples:
        | start      | received   | field          |
        |            | 2018-01-22 | Start of cover |
        | 2017-01-01 | 2017-12-31 | Received on    |

    Scenario: Three quarters are not a year
      Given cover starts on 2017-01-01
      And these yearly levels of turnover at the ends of the quarters:
        | retail    |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
      When the year is settled
      Then the case is invalid because of "Quarters"

  @input.concordia-coop/changes
  Rule: A change lies within the year, and leaves no holding under 0
    People and vehicles change by whole numbers. The changes of one day are netted.

    Background:
      Given cover starts on 2017-01-01
      And these yearly levels of turnover at the ends of the quarters:
        | retail    |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |
        | 1 000 000 |

    Scenario Outline: The second change is impossible
      Given these changes during the year:
        | on         | item   | by    |
        | 2017-08-08 | glass  | 5 000 |
        | <on>       | <item> | <by>  |
      When the year is settled
      Then the case is invalid because of "<field>"

      Examples:
        | on         | item                         | by        | field         |
        | 2016-12-31 | glass                        | 100       | changes[1].on |
        | 2018-01-01 | glass                        | 100       | changes[1].on |
        | 2017-08-07 | glass                        | -100      | changes[1].by |
        | 2017-08-08 | glass                        | -5 000.01 | changes[1].by |
        | 2017-05-01 | employees                    | -3        | changes[1].by |
        | 2017-05-01 | employees                    | 0.5       | changes[1].by |
        | 2017-05-01 | vehicles with accident cover | 1.5       | changes[1].by |

    Scenario: A cut and a rise on one day may come in any order
      Given these changes during the year:
        | on         | item      | by |
        | 2017-08-08 | employees | -3 |
        | 2017-08-08 | employees | 6  |
      When the year is settled
      Then clause 4.4.3 says "5 × 32 PLN × 146/365 days"

    Scenario: A sum of money may change by groszy
      64 + 1 300, and 1.2% of 1 002.50.

      Given these changes during the year:
        | on         | item  | by       |
        | 2017-01-01 | glass | 1 002.50 |
      When the year is settled
      Then the final premium is 1 376.03 PLN

  @input.concordia-coop/vehicle-changes
  Rule: A change that names a vehicle fits that vehicle
    A vehicle has the number of its place in the policy, and one that is bought takes the next. If
    one change of an item names its vehicle, all do. A change that starts casco gives the age.

    Background:
      Given cover starts on 2017-01-01
      And these vehicles:
        | casco | value  | age | accident | kind  |
        | yes   | 40 000 | 3   | yes      | lorry |
        | yes   | 30 000 | 5   | no       | car   |
      And these yearly levels of turnover at the ends of the quarters:
        | retail |
        | 0      |
        | 0      |
        | 0      |
        | 0      |

    Scenario Outline: The second change does not fit
      Given these changes during the year:
        | on         | item                    | by      | vehicle   | age   | assistance   |
        | 2017-03-15 | value of casco vehicles | -10 000 | 2         |       |              |
        | 2017-08-08 | <item>                  | <by>    | <vehicle> | <age> | <assistance> |
      When the year is settled
      Then the case is invalid because of "<field>"

      Examples:
        | item                         | by         | vehicle | age | assistance | field                           |
        | glass                        | 100        | 1       |     |            | changes[1].vehicle              |
        | glass                        | 100        |         | 3   |            | changes[1].vehicle              |
        | value of casco vehicles      | -100       |         |     |            | changes[1].vehicle              |
        | vehicles with accident cover | 1          | 0       |     |            | changes[1].vehicle              |
        | value of casco vehicles      | -20 000.01 | 2       |     |            | changes[1].by                   |
        | vehicles with accident cover | -1         | 2       |     |            | changes[1].by                   |
        | vehicles with accident cover | 1          | 1       |     |            | changes[1].by                   |
        | value of casco vehicles      | 20 000     | 3       |     |            | changes[1].age_years            |
        | value of casco vehicles      | 20 000     | 1       | 3   |            | changes[1].age_years            |
        | value of casco vehicles      | 0          | 1       |     | yes        | policy.vehicles[0].gross_weight |

  @input.concordia-coop/claim
  Rule: A claim has the facts that its cover needs, and no others
    A fact that the cover would ignore is taken for a slip. The policy must be one that can be
    quoted.

    Scenario: A loss of property needs its items
      Given a claim under the fire cover
      When the claim is assessed
      Then the case is invalid because of "Items"

    Scenario Outline: A glass claim takes no vehicle, place or extension
      Given a claim under the glass cover
      And a loss of 500 PLN
      And <fact>
      When the claim is assessed
      Then the case is invalid because of "<field>"

      Examples:
        | fact                                                 | field     |
        | the claim is for vehicle 1                           | Vehicle   |
        | the loss occurred abroad                             | Abroad    |
        | the loss falls under clause OG1 of the general terms | Extension |

    Scenario: Electronics are abroad only under the clause for portable equipment
      Given a claim under the electronics cover
      And a loss of 500 PLN
      And the loss occurred abroad
      When the claim is assessed
      Then the case is invalid because of "Abroad"
      And the message mentions "EEI101A"

    Scenario: An extension belongs to its own cover
      Given a claim under the electronics cover
      And a loss of 500 PLN
      And the loss falls under clause OG1 of the general terms
      When the claim is assessed
      Then the case is invalid because of "Extension"
      And the message mentions "EEI101A"

    Scenario: A dated loss needs the start of cover
      Given a claim under the machinery cover
      And a loss of 500 PLN
      And the loss occurred on 2017-03-01
      When the claim is assessed
      Then the case is invalid because of "Start of cover"

    Scenario Outline: The vehicle is one of the policy's, counting from 1
      Given these vehicles:
        | casco | value  | age |
        | yes   | 40 000 | 3   |
      And a claim under the casco cover
      And the claim is for vehicle <vehicle>
      And a loss of 500 PLN
      When the claim is assessed
      Then the case is invalid because of "Vehicle"
      And the message mentions "<cause>"

      Examples:
        | vehicle | cause              |
        | 0       | must be 1 or more  |
        | 2       | the policy lists 1 |

    Scenario Outline: An item's facts fit its kind
      Given a claim under the fire cover
      And these items were damaged or taken:
        | kind   | loss | appraised value | outside a safe |
        | <kind> | 500  | <value>         | <outside>      |
      When the claim is assessed
      Then the case is invalid because of "<field>"

      Examples:
        | kind                       | value | outside | field                    |
        | stock                      |       | yes     | items[0].outside_safe    |
        | stock                      | 9 000 |         | items[0].appraised_value |
        | appraised asset in own use |       |         | items[0].appraised_value |

    Scenario: Passengers are on no list
      Given these vehicles:
        | accident |
        | yes      |
      And a claim under the vehicle accident cover
      And the claim is for vehicle 1
      And these people were injured:
        | harm  | listed |
        | death | no     |
      When the claim is assessed
      Then the case is invalid because of "injured[0].listed"

    Scenario: A person who is named twice would draw the sum twice
      Given these vehicles:
        | accident |
        | yes      |
      And a claim under the vehicle accident cover
      And the claim is for vehicle 1
      And these people were injured:
        | name   | harm       |
        | Driver | impairment |
        | driver | death      |
      When the claim is assessed
      Then the case is invalid because of "injured[1].name"

    Scenario: As many injured as are insured draw no note, and need no names
      Given a claim under the staff accident cover
      And these people were injured:
        | harm  |
        | other |
        | other |
      When the claim is assessed
      Then there are no notes

    Scenario: A policy that would be refused pays no claim
      Given cover starts on 2015-01-01
      And a claim under the machinery cover
      And a loss of 500 PLN
      When the claim is assessed
      Then the case is refused under clause 6

    Scenario Outline: The changes in a claim are checked as those in a settlement are
      Given cover starts on <start>
      And these changes during the year:
        | on         | item  | by   |
        | 2017-08-08 | glass | -100 |
      And a claim under the glass cover
      And a loss of 500 PLN
      When the claim is assessed
      Then the case is invalid because of "<field>"

      Examples:
        | start      | field          |
        |            | Start of cover |
        | 2017-01-01 | changes[0].by  |

    Scenario: A run of liability claims needs the start of cover too
      Given a claim under the liability cover
      And these third-party claims, in order of payment:
        | event on   | claimed |
        | 2017-02-10 | 500     |
      When the claim is assessed
      Then the case is invalid because of "Start of cover"

    Scenario: A loss of nothing is a loss that is given
      Given a claim under the machinery cover
      And a loss of 0 PLN
      When the claim is assessed
      Then the most payable is 0.00 PLN

  @input.concordia-coop/property-in-a-claim
  Rule: A claim finds its property in the policy, as changed by the day of the loss
    It takes the same changes as a settlement. With no day of loss, none is counted.

    Background:
      Given cover starts on 2017-01-01
      And planned retail sales of 1 000 000 PLN

    Scenario Outline: A store that is bought during the year counts from that day
      Given these changes during the year:
        | on         | item                 | by     |
        | 2017-08-08 | assets at book value | 90 000 |
      And a claim under the fire cover
      And the loss occurred on <day>
      And these items were damaged or taken:
        | kind                | loss  |
        | asset at book value | 4 000 |
      When the claim is assessed
      Then the most payable is <payable> PLN
      And a note mentions "<note>"

      Examples:
        | day        | payable  | note                                        |
        | 2017-08-07 | 0.00     | Item 1 is taken to be uninsured             |
        | 2017-08-08 | 4 000.00 | This is a ceiling                           |
        |            | 0.00     | the changes during the year are not counted |

    Scenario Outline: Sales of every kind pay for stock
      Given this planned turnover:
        | <line> | 1 000 000 |
      And a claim under the fire cover
      And these items were damaged or taken:
        | kind  | loss  |
        | stock | 4 000 |
      When the claim is assessed
      Then the most payable is 4 000.00 PLN

      Examples:
        | line                 |
        | wholesale            |
        | production           |
        | machinery depots     |
        | transport and hotels |
        | non-business income  |

    Scenario: Its own goods are covered however consignment is read
      Given the reading consignment is excluded
      And a claim under the fire cover
      And these items were damaged or taken:
        | kind  | held  | loss  |
        | stock | owned | 4 000 |
      When the claim is assessed
      Then the most payable is 4 000.00 PLN

    Scenario: With only book values declared, the schedule has no ceiling for appraised assets
      Given assets at book value of 100 000 PLN
      When the premium is quoted
      Then the schedule of covers is:
        | cover                 |
        | Fire and other perils |
        | Burglary              |
        | Robbery and vandalism |
        | Liability             |
        | Electronics           |
        | Machinery breakdown   |
        | Staff accident        |

    Scenario: Appraised assets that are all lent out have that ceiling
      Given appraised assets lent out of 100 000 PLN
      When the premium is quoted
      Then the schedule of covers includes:
        | cover            |
        | Appraised assets |
