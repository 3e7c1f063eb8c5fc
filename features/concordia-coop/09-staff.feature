Feature: Accidents to employees (§ 3 K)

  Background:
    Given the concordia-coop tariff

  @clause.concordia-coop/3.K.2
  Rule: The application gives the number of employees
    The application must say how many of the co-operative's employees are put forward for cover.

    Scenario: The number is taken into the quote
      Given 12 insured employees
      When the premium is quoted
      Then clause 3.K.2 says "accident cover: 12"

    Scenario: An application without it is incomplete
      Given planned retail sales of 500 000 PLN
      When the premium is quoted
      Then the case is invalid because of "Employees"

  @clause.concordia-coop/3.K.3
  Rule: Only people under 70 can be insured
    The contract can be made for a person who, on the day of its conclusion, has not yet turned 70.

    Background:
      Given 2 insured employees
      And these named employees:
        | name       | born on    |
        | Shop clerk | 1985-04-02 |
        | Storeman   | 1946-12-15 |
      And cover starts on 2017-01-01

    Scenario: The day before the 70th birthday is in time, though cover starts after it
      Given the contract is concluded on 2016-12-14
      When the premium is quoted
      Then clause 3.K.3 says "under 70 on 2016-12-14"
      And the premium is 64.00 PLN

    Scenario: The birthday itself is too late
      Given the contract is concluded on 2016-12-15
      When the premium is quoted
      Then the case is refused under clause 3.K.3
      And the message mentions "Storeman"
