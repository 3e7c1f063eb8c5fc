Feature: PZU glass breakage, a case that was tried

  # The expected values come from the calculator, so a pass proves nothing yet.
  # Confirm each one against the clause before you keep this scenario.
  Scenario: Premium of 3 028 PLZ
    Given the pzu-glass tariff
    And a private policyholder
    And these sums insured:
      | commercial glazing | 50 000 PLZ |
      | neon tubes         | 12 345 PLZ |
    When the premium is quoted
    Then the premium is 3 028 PLZ
