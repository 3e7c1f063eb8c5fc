Feature: Readings

  Background:
    Given the acme-boats tariff

  @reading.acme-boats/discount-base @concerns.4
  Rule: What the claim-free discount is taken off
    Doubt: Clause 4 says "the premium", which may or may not include the racing surcharge.

    Adopted: with-racing. The discount is taken off the base premium and the surcharge.

    Alternative: base-only. It is taken off the base premium alone.

    Why: Both fit the words, and the adopted one is cheaper for the owner.

    Scenario Outline: A tenth of £292.50, or of £260
      Given the reading discount-base is <choice>
      And a boat of 10 metres
      And the boat is raced
      And 3 claim-free years
      When the premium is quoted
      Then the premium is <premium>

      Examples:
        | choice      | premium |
        | with-racing | £263.25 |
        | base-only   | £266.50 |
