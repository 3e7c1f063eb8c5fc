Feature: Cases that cannot be worked as given

  Background:
    Given the concordia-coop tariff
    And 2 insured employees

  @input.concordia-coop/vehicles
  Rule: A vehicle has the facts that its covers depend on
    Casco needs a value and an age. Assistance for a lorry needs its weight. Casco claims need the
    premium that they are measured against. An error names the vehicle by its place, counting from 0.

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

  @input.concordia-coop/loss-record
  Rule: The loss record is given one way, for up to three years
    Yearly claims and nominal premiums take the place of the ratios. Each year needs a premium.

    Scenario: Ratios and yearly figures exclude each other
      Given a 24-month loss ratio of 30%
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
