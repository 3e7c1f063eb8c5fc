Feature: Casco, assistance and accidents in vehicles (§ 3 H to J)

  Background:
    Given the concordia-coop tariff
    And 10 insured employees

  @clause.concordia-coop/3.H.1
  Rule: Casco takes vehicles of up to 15 years
    A vehicle can have casco only if its time in use (okres eksploatacji) is not over 15 years.

    Scenario: Fifteen years are accepted
      2.5% of 20 000, and 320 for the employees.

      Given these vehicles:
        | casco | value  | age |
        | yes   | 20 000 | 15  |
      When the premium is quoted
      Then the premium is 820.00 PLN

    Scenario Outline: An older vehicle is refused by name
      Given these vehicles:
        | name     | casco | value  | age   |
        | Van      | yes   | 40 000 | 3     |
        | Old Star | yes   | 20 000 | <age> |
      When the premium is quoted
      Then the case is refused under clause 3.H.1
      And the message mentions "Old Star"

      Examples:
        | age  |
        | 15.1 |
        | 16   |

    Scenario: An older vehicle may still have accident cover
      Given these vehicles:
        | casco | accident | value  | age |
        | no    | yes      | 3 000  | 25  |
        | yes   | no       | 20 000 | 6   |
      When the premium is quoted
      Then clause 3.H.1 says "oldest casco vehicle: 6"
      And the premium is 872.00 PLN

  @clause.concordia-coop/3.H.2
  Rule: The vehicle's age decides how a loss is settled
    - Item 1: with up to 10 years in use, by the workshop variant (serwisowy), with no deduction for
      depreciation.
    - Item 2: with more than 10 years, by the cost estimate variant (kosztorysowy).

    Scenario Outline: The quote and the claim agree, on both sides of ten years
      Given these vehicles:
        | casco | value  | age   |
        | yes   | 40 000 | <age> |
      When the premium is quoted
      Then the schedule of vehicles is:
        | vehicle   | casco     |
        | Vehicle 1 | <variant> |
      Given a claim under the casco cover
      And the claim is for vehicle 1
      And a loss of 6 000 PLN
      When the claim is assessed
      Then the repair is settled by <variant>
      And the most payable is 6 000.00 PLN

      Examples:
        | age  | variant                   |
        | 0    | workshop, no depreciation |
        | 10   | workshop, no depreciation |
        | 10.1 | cost estimate             |
        | 15   | cost estimate             |

  @clause.concordia-coop/3.H.3
  Rule: Casco takes vehicles worth 5 000 or more
    The least value at which a vehicle can have casco is 5 000 PLN.

    Scenario: A vehicle worth 5 000 is accepted
      Given these vehicles:
        | casco | value | age |
        | yes   | 5 000 | 8   |
      When the premium is quoted
      Then the premium is 445.00 PLN

    Scenario: One worth a grosz less is refused, by its place in the list
      Given these vehicles:
        | casco | value    | age |
        | yes   | 40 000   | 3   |
        | yes   | 4 999.99 | 8   |
      When the premium is quoted
      Then the case is refused under clause 3.H.3
      And the message mentions "Vehicle 2"

  @clause.concordia-coop/3.I.1
  Rule: Assistance is for cars and light lorries
    Assistance can be given to passenger cars, and to lorries whose permitted total weight is up to
    3.5 tonnes.

    Scenario Outline: A car, or a lorry of 3.5 tonnes, is accepted
      Given these vehicles:
        | kind   | gross weight | motor liability | assistance |
        | <kind> | <weight>     | yes             | yes        |
      When the premium is quoted
      Then clause 3.I.1 says "Vehicles with assistance: 1"
      And the premium is 320.00 PLN

      Examples:
        | kind  | weight |
        | car   |        |
        | lorry | 3.5    |

    Scenario Outline: A heavier lorry, or a tractor, is refused
      Given these vehicles:
        | kind   | gross weight | motor liability | assistance |
        | <kind> | <weight>     | yes             | yes        |
      When the premium is quoted
      Then the case is refused under clause 3.I.1

      Examples:
        | kind  | weight |
        | lorry | 3.501  |
        | other | 2      |

  @clause.concordia-coop/3.I.2
  Rule: The scope of assistance follows the vehicle's other covers
    - Item 1: a vehicle with Concordia's motor liability cover has the scope Basic OC.
    - Item 2: a vehicle with Concordia's casco has the scope Basic AC.

    Scenario: The schedule gives each vehicle's scope
      Given these vehicles:
        | name   | value  | age | casco | motor liability | assistance | accident |
        | Pickup |        |     | no    | yes             | yes        | yes      |
        | Van    | 40 000 | 3   | yes   | no              | yes        | no       |
        | Saloon | 30 000 | 5   | yes   | yes             | yes        | no       |
        | Estate | 30 000 | 5   | yes   | yes             | no         | no       |
      When the premium is quoted
      Then the schedule of vehicles is:
        | vehicle | assistance            | motor liability | accident |
        | Pickup  | Basic OC              | yes             | yes      |
        | Van     | Basic AC              | no              | no       |
        | Saloon  | Basic OC and Basic AC | yes             | no       |
        | Estate  | none                  | yes             | no       |

    Scenario: Assistance on its own is refused
      Given these vehicles:
        | assistance | accident |
        | yes        | yes      |
      When the premium is quoted
      Then the case is refused under clause 3.I.2

    Scenario: A claim is handled in the vehicle's scope
      Given these vehicles:
        | motor liability | assistance |
        | yes             | yes        |
      And a claim under the assistance cover
      And the claim is for vehicle 1
      And a loss of 600 PLN
      When the claim is assessed
      Then the scope of assistance is Basic OC
      And clause 3.I.2 adds 600 PLN

  @clause.concordia-coop/3.I.3
  Rule: Assistance pays up to 5 000 for each event
    The sum insured for assistance is 5 000 PLN for each event.

    Scenario Outline: Towing, on both sides of the sum
      Given these vehicles:
        | casco | value  | age | assistance |
        | yes   | 40 000 | 3   | yes        |
      And a claim under the assistance cover
      And the claim is for vehicle 1
      And a loss of <cost> PLN
      When the claim is assessed
      Then the limit of the cover is 5 000 PLN
      And the most payable is <payable> PLN

      Examples:
        | cost     | payable  |
        | 4 999.99 | 4 999.99 |
        | 5 000    | 5 000.00 |
        | 5 000.01 | 5 000.00 |

  @clause.concordia-coop/3.J
  Rule: Each injured driver or passenger is insured for 10 000
    The sum insured, for impairment of health and for death, is 10 000 PLN for each injured person.

    Scenario: Two of three people have an insured harm
      Given these vehicles:
        | accident |
        | yes      |
      And a claim under the vehicle accident cover
      And these people were injured:
        | harm       |
        | death      |
        | impairment |
        | other      |
      And the claim is for vehicle 1
      When the claim is assessed
      Then the limit of the cover is 10 000 PLN
      And clause 3.J says "Person 3: only impairment and death are insured"
      And the most payable is 20 000.00 PLN
