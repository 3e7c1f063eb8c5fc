Feature: When the programme applies (§ 6)

  Background:
    Given the concordia-coop tariff
    And 10 insured employees

  @clause.concordia-coop/6
  Rule: In force from 20 June 2016
    The programme applies from 20 June 2016. It names no last day.

    Scenario: A contract of the first day is priced
      Given the contract is concluded on 2016-06-20
      And cover starts on 2016-07-01
      When the premium is quoted
      Then clause 6 says "applies on 2016-06-20"
      And the premium is 320.00 PLN

    Scenario: So is cover from the first day
      Given cover starts on 2016-06-20
      When the premium is quoted
      Then the premium is 320.00 PLN

    Scenario: Cover from the day before is refused
      Given cover starts on 2016-06-19
      When the premium is quoted
      Then the case is refused under clause 6

    Scenario: So is a contract concluded the day before, for later cover
      Given the contract is concluded on 2016-06-19
      And cover starts on 2016-07-01
      When the premium is quoted
      Then the case is refused under clause 6
      And the message mentions "not on 2016-06-19"
