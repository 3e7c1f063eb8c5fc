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
        | casco | accident | value | age |
        | no    | yes      | 3 000 | 25  |
      When the premium is quoted
      Then the premium is 372.00 PLN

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
        | Estate  | no                    | yes             | no       |

    Scenario: Assistance on its own is refused
      Given these vehicles:
        | assistance | accident |
        | yes        | yes      |
      When the premium is quoted
      Then the case is refused under clause 3.I.2
