Feature: Russian valuers' liability, a case that was tried

  # The expected values come from the calculator, so a pass proves nothing yet.
  # Confirm each one against the clause before you keep this scenario.
  Scenario: Premium of 15 570.00 RUB
    Given the ru-valuers tariff
    And the insured is an individual
    And a sum insured of 1 500 000 RUB
    And a term of 18 months
    And these coefficients:
      | Experience | 0.8 |
    When the premium is quoted
    Then the premium is 15 570.00 RUB
