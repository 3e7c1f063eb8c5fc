Feature: Base rates

  Background:
    Given the ru-valuers tariff

  @clause.ru-valuers/1.1
  Rule: An individual valuer pays 1.00%
    The base rate (базовый тариф) for the liability of a valuer (оценщик) who is a natural person is
    1.00%, at a base sum insured of 1 000 000 RUB.

    Scenario: The base sum costs 10 000 a year
      Given the insured is an individual valuer
      And a sum insured of 1 000 000 RUB
      When the premium is quoted
      Then the base rate is 1.00%
      And the ratio to the base sum is 1
      And the premium is 10 000.00 RUB

  @clause.ru-valuers/1.2
  Rule: A valuation firm pays 0.60%
    The base rate for the liability of a valuation firm (оценочная организация), a legal person, is
    0.60%, at a base sum insured of 5 000 000 RUB.

    Scenario: The base sum costs 30 000 a year
      Given the insured is a valuation firm
      And a sum insured of 5 000 000 RUB
      When the premium is quoted
      Then the base rate is 0.60%
      And the ratio to the base sum is 1
      And the premium is 30 000.00 RUB
