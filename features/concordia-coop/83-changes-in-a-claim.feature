Feature: Readings of a claim after changes during the year
  A claim takes the same changes as a settlement. What the settlement no longer charges for is no
  longer covered, and what it charges for is covered.

  Background:
    Given the concordia-coop tariff
    And cover starts on 2017-01-01
    And 2 insured employees

  @reading.concordia-coop/changed-vehicles @concerns.4.4.2 @concerns.4.4.3 @concerns.3.H.1 @concerns.3.H.3 @concerns.3.I.2
  Rule: A vehicle has a cover on the days that it is paid for
    Doubt: The programme settles the premium by the days on which each vehicle's cover began and
    ended. It does not say what a new vehicle must meet, or what becomes of the covers that have no
    price of their own.

    Adopted: A change that names a vehicle starts or ends that cover for it, from the start of the
    day. A vehicle that starts casco or assistance is tested as in a quote. Motor liability and
    assistance go on until a change says otherwise, but assistance needs casco or motor liability.

    Why: The premium and the cover then run over the same days. Motor liability follows a statute,
    and need not end with casco.

    Background:
      Given these vehicles:
        | name  | kind | casco | value  | age | accident | assistance | motor liability |
        | Van   | car  | yes   | 40 000 | 3   | yes      | yes        | no              |
        | Truck | car  | yes   | 30 000 | 5   | yes      | yes        | yes             |

    Scenario Outline: The van is sold on 1 June
      Given these changes during the year:
        | on         | item                    | by      | vehicle |
        | 2017-06-01 | value of casco vehicles | -40 000 | 1       |
      And a claim under the <cover> cover
      And the claim is for vehicle <vehicle>
      And the loss occurred on <day>
      And a loss of 4 000 PLN
      When the claim is assessed
      Then the most payable is <payable> PLN
      And no note mentions "give vehicle"

      Examples:
        | cover           | vehicle | day        | payable  |
        | casco           | 1       | 2017-05-31 | 4 000.00 |
        | casco           | 1       | 2017-06-01 | 0.00     |
        | casco           | 2       | 2017-06-01 | 4 000.00 |
        | assistance      | 1       | 2017-06-01 | 0.00     |
        | motor liability | 1       | 2017-06-01 | 0.00     |
        | motor liability | 2       | 2017-06-01 | 4 000.00 |

    Scenario Outline: Accident cover moves from the van to a new vehicle
      Given these changes during the year:
        | on         | item                         | by | vehicle |
        | 2017-06-01 | vehicles with accident cover | -1 | 1       |
        | 2017-06-01 | vehicles with accident cover | 1  | 3       |
      And a claim under the vehicle accident cover
      And the claim is for vehicle <vehicle>
      And the loss occurred on 2017-09-01
      And these people were injured:
        | harm  |
        | death |
      When the claim is assessed
      Then the most payable is <payable> PLN
      And clause 4.4.3 says "count by that day: 2 (vehicles with accident cover)"
      And no note mentions "give vehicle"

      Examples:
        | vehicle | payable   |
        | 1       | 0.00      |
        | 2       | 10 000.00 |
        | 3       | 10 000.00 |

    Scenario Outline: A vehicle that is bought and sold again is covered for the days that it pays
      2.5% of 20 000, for the 146 days from 15 March to 7 August, is 200.

      Given these changes during the year:
        | on         | item                    | by      | vehicle | age | assistance | motor liability |
        | 2017-08-08 | value of casco vehicles | -20 000 | 3       |     | no         | no              |
        | 2017-03-15 | value of casco vehicles | 20 000  | 3       | 12  | yes        | yes             |
      And these yearly levels of turnover at the ends of the quarters:
        | retail |
        | 0      |
        | 0      |
        | 0      |
        | 0      |
      When the year is settled
      Then the balance is 200.00 PLN
      And no note mentions "limits of age and value"
      Given a claim under the <cover> cover
      And the claim is for vehicle 3
      And the loss occurred on <day>
      And a loss of 7 000 PLN
      When the claim is assessed
      Then the most payable is <payable> PLN
      And the repair is settled by <variant>

      Examples:
        | cover           | day        | payable  | variant       |
        | casco           | 2017-03-14 | 0.00     | none          |
        | casco           | 2017-03-15 | 7 000.00 | cost estimate |
        | casco           | 2017-08-08 | 0.00     | none          |
        | assistance      | 2017-08-07 | 5 000.00 | none          |
        | motor liability | 2017-08-07 | 7 000.00 | none          |
        | motor liability | 2017-08-08 | 0.00     | none          |

    Scenario Outline: A new vehicle that a quote would refuse is refused in a settlement and a claim
      Given these changes during the year:
        | on         | item                    | by      | vehicle | age   | assistance   |
        | 2017-03-15 | value of casco vehicles | <value> | 3       | <age> | <assistance> |
      And these yearly levels of turnover at the ends of the quarters:
        | retail |
        | 0      |
        | 0      |
        | 0      |
        | 0      |
      When the year is settled
      Then the case is refused under clause <clause>
      Given a claim under the casco cover
      And the claim is for vehicle 3
      And the loss occurred on 2017-09-01
      And a loss of 700 PLN
      When the claim is assessed
      Then the case is refused under clause <clause>

      Examples:
        | value    | age  | assistance | clause |
        | 20 000   | 15.1 |            | 3.H.1  |
        | 4 999.99 | 3    |            | 3.H.3  |
        | 0        |      | yes        | 3.I.2  |

    Scenario: A vehicle that only loses value is not tested again
      Given these changes during the year:
        | on         | item                    | by      | vehicle |
        | 2017-06-01 | value of casco vehicles | -36 000 | 1       |
      And a claim under the casco cover
      And the claim is for vehicle 1
      And the loss occurred on 2017-09-01
      And a loss of 700 PLN
      When the claim is assessed
      Then the most payable is 700.00 PLN
      And clause 2.2 says "declared value of 4 000 PLN"

    Scenario Outline: Motor liability outlasts casco, with a note
      Given these changes during the year:
        | on         | item                    | by      | vehicle |
        | 2017-06-01 | value of casco vehicles | -30 000 | 2       |
      And a claim under the <cover> cover
      And the claim is for vehicle 2
      And the loss occurred on 2017-09-01
      And a loss of 700 PLN
      When the claim is assessed
      Then the most payable is 700.00 PLN
      And the scope of assistance is <scope>
      And a note mentions "Truck has lost its casco, but is taken to keep its motor liability"

      Examples:
        | cover           | scope    |
        | motor liability | none     |
        | assistance      | Basic OC |

    Scenario Outline: No such note is due if the change says, or if the claim does not turn on it
      Given these changes during the year:
        | on         | item                    | by      | vehicle | motor liability | assistance   |
        | 2017-06-01 | value of casco vehicles | -30 000 | 2       | <liability>     | <assistance> |
      And a claim under the <cover> cover
      And the claim is for vehicle 2
      And the loss occurred on 2017-09-01
      And a loss of 700 PLN
      When the claim is assessed
      Then the most payable is <payable> PLN
      And no note mentions "has lost its casco"

      Examples:
        | cover           | liability | assistance | payable |
        | motor liability | yes       |            | 700.00  |
        | motor liability | no        |            | 0.00    |
        | assistance      |           | no         | 0.00    |
        | casco           |           |            | 0.00    |

  @reading.concordia-coop/unnamed-changes @concerns.4.4.2 @concerns.4.4.3 @concerns.3.K.1
  Rule: A change that does not say which vehicle or employee it concerns
    Doubt: A settlement needs only the value or the number that changed. A claim needs to know
    whose cover began or ended.

    Adopted: If the changes leave the policy with none of a cover, every vehicle or employee loses
    it. Otherwise each is taken to keep the covers that the policy lists, and a note says where the
    answer turns on that. A claim may still state that a person is listed.

    Why: The amount is the most that is payable, so no cover is taken away on a guess.

    Scenario: The only car is sold on 1 June
      2.5% of 40 000, for the last 214 of 365 days, is 586.30.

      Given these vehicles:
        | casco | value  | age |
        | yes   | 40 000 | 3   |
      And these changes during the year:
        | on         | item                    | by      |
        | 2017-06-01 | value of casco vehicles | -40 000 |
      And these yearly levels of turnover at the ends of the quarters:
        | retail |
        | 0      |
        | 0      |
        | 0      |
        | 0      |
      When the year is settled
      Then the balance is -586.30 PLN
      Given a claim under the casco cover
      And the claim is for vehicle 1
      And the loss occurred on 2017-09-01
      And a loss of 7 000 PLN
      When the claim is assessed
      Then the claim is not covered
      And the most payable is 0.00 PLN
      And clause 4.4.2 says "count by that day: 1 (value of casco vehicles)"
      And there are no notes

    Scenario: The only vehicle with accident cover is taken off
      Given these vehicles:
        | accident |
        | yes      |
      And these changes during the year:
        | on         | item                         | by |
        | 2017-03-01 | vehicles with accident cover | 1  |
        | 2017-06-01 | vehicles with accident cover | -2 |
      And a claim under the vehicle accident cover
      And the claim is for vehicle 1
      And the loss occurred on 2017-09-01
      And these people were injured:
        | harm  |
        | death |
      When the claim is assessed
      Then the most payable is 0.00 PLN
      And there are no notes

    Scenario Outline: In a fleet, a change may be this vehicle's
      Given these vehicles:
        | name  | casco | value  | age | assistance |
        | Van   | yes   | 40 000 | 3   | yes        |
        | Truck | yes   | 30 000 | 5   | no         |
        | Cart  | no    |        |     | no         |
      And these changes during the year:
        | on         | item                    | by       |
        | 2017-06-01 | value of casco vehicles | <first>  |
        | 2017-07-01 | value of casco vehicles | <second> |
      And a claim under the <cover> cover
      And the claim is for vehicle <vehicle>
      And the loss occurred on 2017-09-01
      And a loss of 700 PLN
      When the claim is assessed
      Then the most payable is <payable> PLN
      And a note mentions "the answer turns on that. <taken> the cover"

      Examples:
        | first   | second  | cover      | vehicle | payable | taken                 |
        | -40 000 | 50 000  | casco      | 1       | 700.00  | Van is taken to keep  |
        | -20 000 | -20 000 | assistance | 1       | 700.00  | Van is taken to keep  |
        | -70 000 | 50 000  | casco      | 1       | 0.00    | Van is taken to lack  |
        | 0       | 0.01    | casco      | 3       | 0.00    | Cart is taken to lack |

    Scenario Outline: A change that cannot decide the claim draws no note
      Given these vehicles:
        | name  | casco | value  | age | motor liability |
        | Van   | yes   | 40 000 | 3   | yes             |
        | Truck | yes   | 30 000 | 5   | no              |
        | Cart  | no    |        |     | yes             |
      And these changes during the year:
        | on         | item                    | by    |
        | 2017-06-01 | value of casco vehicles | <by>  |
        | 2017-06-01 | glass                   | 1 000 |
      And a claim under the <cover> cover
      And the claim is for vehicle <vehicle>
      And the loss occurred on 2017-09-01
      And a loss of 700 PLN
      When the claim is assessed
      Then the most payable is <payable> PLN
      And clause 4.5 says "count by that day: 1 (glass)"
      And no note mentions "give vehicle"

      Examples:
        | by         | cover           | vehicle | payable |
        | -39 999.99 | casco           | 1       | 700.00  |
        | 0          | casco           | 3       | 0.00    |
        | -40 000    | assistance      | 1       | 0.00    |
        | -40 000    | motor liability | 1       | 700.00  |
        | -40 000    | motor liability | 3       | 700.00  |

    Scenario: One more vehicle with accident cover takes nothing from the first
      Given these vehicles:
        | accident |
        | yes      |
      And these changes during the year:
        | on         | item                         | by |
        | 2017-06-01 | vehicles with accident cover | 1  |
      And a claim under the vehicle accident cover
      And the claim is for vehicle 1
      And the loss occurred on 2017-09-01
      And these people were injured:
        | harm  |
        | death |
      When the claim is assessed
      Then the most payable is 10 000.00 PLN
      And no note mentions "give vehicle"

    Scenario: One of two vehicles loses its accident cover
      Given these vehicles:
        | accident |
        | yes      |
        | yes      |
      And these changes during the year:
        | on         | item                         | by |
        | 2017-06-01 | vehicles with accident cover | -1 |
      And a claim under the vehicle accident cover
      And the claim is for vehicle 2
      And the loss occurred on 2017-09-01
      And these people were injured:
        | harm  |
        | death |
      When the claim is assessed
      Then the most payable is 10 000.00 PLN
      And a note mentions "Vehicle 2 is taken to keep the cover: give vehicle in the change (clause 4.4.3)"

    Scenario: Every employee has left
      Given these named employees:
        | name   | born on    |
        | Baker  | 1980-05-05 |
        | Driver | 1990-11-30 |
      And these changes during the year:
        | on         | item      | by |
        | 2017-06-01 | employees | -2 |
      And a claim under the staff accident cover
      And the loss occurred on 2017-09-01
      And these people were injured:
        | name  | harm  |
        | Baker | death |
      When the claim is assessed
      Then the most payable is 0.00 PLN
      And clause 4.4.3 says "had taken every employee off the list"
      And there are no notes

    Scenario: A person who is stated to be listed even so is counted, with a note
      Given these changes during the year:
        | on         | item      | by |
        | 2017-06-01 | employees | -2 |
      And a claim under the staff accident cover
      And the loss occurred on 2017-09-01
      And these people were injured:
        | harm  | listed |
        | death | yes    |
      When the claim is assessed
      Then the most payable is 5 000.00 PLN
      And a note mentions "1 injured person counts as listed, but the policy declares none by then"

    Scenario Outline: The injured person may be the one who left or joined
      Given these named employees:
        | name   | born on    |
        | Baker  | 1980-05-05 |
        | Driver | 1990-11-30 |
      And these changes during the year:
        | on         | item      | by   |
        | 2017-06-01 | employees | <by> |
      And a claim under the staff accident cover
      And the loss occurred on 2017-09-01
      And these people were injured:
        | name   | harm  |
        | <name> | death |
      When the claim is assessed
      Then the most payable is <payable> PLN
      And a note mentions "Employees <moved> during the year. If <name> is one of them"

      Examples:
        | by | name    | payable  | moved  |
        | -1 | Baker   | 5 000.00 | left   |
        | 1  | Trainee | 0.00     | joined |

    Scenario Outline: No note is due if the claim says, or if the change cannot be that person's
      Given these named employees:
        | name   | born on    |
        | Baker  | 1980-05-05 |
        | Driver | 1990-11-30 |
      And these changes during the year:
        | on         | item      | by   |
        | 2017-06-01 | employees | <by> |
      And a claim under the staff accident cover
      And the loss occurred on 2017-09-01
      And these people were injured:
        | name   | harm  | listed   |
        | <name> | death | <listed> |
      When the claim is assessed
      Then the most payable is <payable> PLN
      And no note mentions "is one of them"

      Examples:
        | by | name    | listed | payable  |
        | -1 | Baker   | no     | 0.00     |
        | 0  | Baker   |        | 5 000.00 |
        | 0  | Trainee |        | 0.00     |
        | 1  |         |        | 5 000.00 |

    Scenario: With no named list, a person who may have joined is counted anyway
      Given these changes during the year:
        | on         | item      | by |
        | 2017-06-01 | employees | 1  |
      And a claim under the staff accident cover
      And the loss occurred on 2017-09-01
      And these people were injured:
        | name    | harm  |
        | Trainee | death |
      When the claim is assessed
      Then the most payable is 5 000.00 PLN
      And no note mentions "is one of them"

  @reading.concordia-coop/vehicle-age @concerns.3.H.2
  Rule: When a vehicle's age is taken
    Doubt: A loss is settled by workshop up to 10 years in use, and by cost estimate after that. The
    programme does not say whether the age is that at the start of cover or on the day of the loss.

    Adopted: The age when the vehicle's casco starts holds to the end of the year. A note says so
    if the vehicle may have passed 10 years by the day of the loss.

    Why: The variant is a term of the contract, which the schedule states in advance, and § 4 ust. 3
    pkt 2 takes the vehicle's value on that same day. It is also better for the policyholder.

    Background:
      Given a claim under the casco cover
      And the claim is for vehicle 1
      And a loss of 7 000 PLN

    Scenario Outline: A vehicle that passes 10 years keeps the workshop
      15 March is 73 days, or 0.2 of a year, after the start.

      Given these vehicles:
        | casco | value  | age   |
        | yes   | 40 000 | <age> |
      And the loss occurred on <day>
      When the claim is assessed
      Then the repair is settled by workshop, no depreciation
      And a note mentions "By the day of the loss it may be over 10 years"

      Examples:
        | age  | day        |
        | 9.8  | 2017-03-16 |
        | 10   | 2017-01-02 |
        | 9.01 |            |

    Scenario Outline: Where the day makes no difference, there is no note
      Given these vehicles:
        | casco | value  | age   |
        | yes   | 40 000 | <age> |
      And the loss occurred on <day>
      When the claim is assessed
      Then the repair is settled by <variant>
      And no note mentions "may be over"

      Examples:
        | age  | day        | variant                   |
        | 9.8  | 2017-03-15 | workshop, no depreciation |
        | 9    |            | workshop, no depreciation |
        | 10.1 | 2017-03-15 | cost estimate             |

    Scenario: A vehicle that is added ages from the day on which its casco last started
      Given these changes during the year:
        | on         | item                    | by      | vehicle | age |
        | 2017-03-15 | value of casco vehicles | 20 000  | 1       | 9.4 |
        | 2017-05-27 | value of casco vehicles | -20 000 | 1       |     |
        | 2017-08-08 | value of casco vehicles | 20 000  | 1       | 9.8 |
      And the loss occurred on 2017-10-20
      When the claim is assessed
      Then the repair is settled by workshop, no depreciation
      And no note mentions "may be over"

    Scenario: A new value does not stop it ageing
      Given these vehicles:
        | casco | value  | age |
        | yes   | 40 000 | 9.8 |
      And these changes during the year:
        | on         | item                    | by     | vehicle |
        | 2017-08-08 | value of casco vehicles | -5 000 | 1       |
      And the loss occurred on 2017-08-08
      When the claim is assessed
      Then a note mentions "may be over 10 years"

  @reading.concordia-coop/automatic-cover @concerns.3.A.2 @concerns.3.A.5 @concerns.4.4.2
  Rule: Whether a newly bought asset must be listed
    Doubt: The insurer is liable for a fire loss only if the object is on the list of property. Yet
    clause OG10 covers new property automatically, and § 4 ust. 4 pkt 2 charges for it as covered
    from the day that it is acquired.

    Adopted: listed-only. The condition holds under OG10 too. A new asset meets it by being on the
    list that goes with the settlement. One that is on neither list is not covered, with a note.

    Alternative: unlisted-too. A fixed asset that is claimed under OG10 needs no listing.

    Why: The condition is stated with no exception, and follows a sentence that names both lists.
    Read so, it leaves the automatic cover its use: an asset that the settlement lists and charges
    for is covered from its first day.

    Background:
      Given planned retail sales of 1 000 000 PLN
      And these changes during the year:
        | on         | item                 | by     |
        | 2017-08-08 | assets at book value | 90 000 |
      And a claim under the fire cover
      And the loss occurred on 2017-09-01

    Scenario Outline: A store that was bought in August burns in September
      Given the reading automatic-cover is <choice>
      And the loss falls under clause OG10 of the general terms
      And these items were damaged or taken:
        | kind                | loss  | listed   |
        | asset at book value | 4 000 | <listed> |
      When the claim is assessed
      Then the most payable is <payable> PLN
      And clause 4.4.2 says "count by that day: 1 (assets at book value)"
      And a note mentions "<note>"

      Examples:
        | choice       | listed | payable  | note                                |
        | listed-only  | yes    | 4 000.00 | This is a ceiling                   |
        | listed-only  | no     | 0.00     | need listing even under clause OG10 |
        | unlisted-too | no     | 4 000.00 | This is a ceiling                   |

    Scenario Outline: The alternative reaches neither stock nor another clause
      Given the reading automatic-cover is unlisted-too
      And the loss falls under clause <clause> of the general terms
      And these items were damaged or taken:
        | kind   | loss  | listed |
        | <kind> | 4 000 | no     |
      When the claim is assessed
      Then the most payable is 0.00 PLN

      Examples:
        | kind                | clause |
        | stock               | OG10   |
        | asset at book value | OG12   |

  @reading.concordia-coop/unplanned-turnover @concerns.3.A.2 @concerns.3.B.1 @concerns.4.4.1
  Rule: Turnover that was not planned insures stock and cash in the quarters that pay for it
    Doubt: Property is covered if its value is a base of the premium. The advance is based on the
    plan, and the final premium on each quarter's level. The programme does not say which counts.

    Adopted: Either. Sales insure stock, and cash receipts insure cash on variable sums, if they are
    in the plan or in the level of the quarter of the loss. With no day of the loss, any quarter
    counts.

    Why: A premium is paid on both. The level is known only when its quarter ends, so a level of 0
    takes away no cover that the advance has bought.

    Scenario Outline: A shop opens in the third quarter
      Each of two quarters pays a quarter of 0.13% of 400 000 and of 0.037% of 200 000.

      Given these yearly levels of turnover at the ends of the quarters:
        | retail  | cash receipts |
        | 0       | 0             |
        | 0       | 0             |
        | 400 000 | 200 000       |
        | 400 000 | 200 000       |
      When the year is settled
      Then the balance is 297.00 PLN
      Given a claim under the fire cover
      And the loss occurred on <day>
      And these items were damaged or taken:
        | kind  | loss  |
        | stock | 4 000 |
        | cash  | 500   |
      When the claim is assessed
      Then the most payable is <payable> PLN

      Examples:
        | day        | payable  |
        | 2017-06-30 | 0.00     |
        | 2017-07-01 | 4 500.00 |
        |            | 4 500.00 |

    Scenario Outline: Cash receipts lift the ceiling of the sum on first risk, in their quarter
      The third quarter's level is not known yet, and the plan holds in each.

      Given cash insured on first risk for 1 000 PLN
      And planned retail sales of 400 000 PLN
      And these yearly levels of turnover at the ends of the quarters:
        | cash receipts |
        | 0             |
        | 200 000       |
      And a claim under the fire cover
      And the loss occurred on <day>
      And these items were damaged or taken:
        | kind  | loss  |
        | stock | 4 000 |
        | cash  | 2 500 |
      When the claim is assessed
      Then the most payable is <payable> PLN
      And no note mentions "above the whole"

      Examples:
        | day        | payable  |
        | 2017-03-31 | 5 000.00 |
        | 2017-04-01 | 6 500.00 |
        | 2017-07-01 | 5 000.00 |

    Scenario: A year has no fifth quarter
      Given these yearly levels of turnover at the ends of the quarters:
        | retail |
        | 0      |
        | 0      |
        | 0      |
        | 0      |
        | 0      |
      And a claim under the machinery cover
      And a loss of 700 PLN
      When the claim is assessed
      Then the case is invalid because of "quarters"
