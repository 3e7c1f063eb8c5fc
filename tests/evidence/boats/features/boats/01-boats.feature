Feature: Boats

  Background:
    Given the boats tariff

  @clause.boats/1
  Rule: Length sets the premium
    Up to 8 metres it is 1 200 PLN, and above that 2 000 PLN.

    Scenario Outline: Both sides of the edge
      Given a boat of <length> metres
      When the premium is quoted
      Then the premium is <premium> PLN

      Examples:
        | length | premium |
        | 8      | 1200.00 |
        | 9      | 2000.00 |

  @clause.boats/2.1
  Rule: Sails cost more
    They add 2.5% of that premium.

    Scenario: A small boat with sails
      Given a boat of 5 metres
      And it has sails
      When the premium is quoted
      Then the premium is 1230.00 PLN

  @clause.boats/2.2 @informative
  Rule: Wilful damage to sails is not covered
    Informative: it bears on claims only.

  @clause.boats/3.1 @informative
  Rule: The contract sets the terms for an engine
    Informative: the tariff does not price it.

  @clause.boats/3.2 @informative
  Rule: Wilful damage to an engine is not covered
    Informative: it bears on claims only.

  @reading.boats/length @concerns.1
  Rule: Length is in whole metres
    Doubt: the tariff does not say how to measure.

    Scenario: Twenty metres
      Given a boat of 20 metres
      When the premium is quoted
      Then the premium is 2000.00 PLN
