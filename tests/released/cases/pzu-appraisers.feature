Feature: PZU property appraisers, a case that was tried

  # The expected values come from the calculator, so a pass proves nothing yet.
  # Confirm each one against the clause before you keep this scenario.
  Scenario: Premium of 492.91 PLN
    Given the pzu-appraisers tariff
    And a guarantee sum of 100 000 EUR
    And a net revenue of 600 000 PLN
    And 9 claim-free years
    And the contract continues earlier cover
    And the recourse waiver is bought
    When the premium is quoted
    Then the premium is 492.91 PLN
