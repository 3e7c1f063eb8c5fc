Feature: Concordia Spółdzielca, a case that was tried

  # The expected values come from the calculator, so a pass proves nothing yet.
  # Confirm each one against the clause before you keep this scenario.
  Scenario: Advance premium of 3 760.00 PLN
    Given the concordia-coop tariff
    And cover starts on 2017-01-01
    And CARGO is included
    And planned retail sales of 2 000 000 PLN
    And appraised assets in own use of 1 000 000 PLN
    And these liability clauses:
      | Employer's liability | 40 000 PLN |
    And 10 insured employees
    And a 12-month loss ratio of 55%
    When the premium is quoted
    Then the premium is 3 760.00 PLN
    And the instalments are 940 PLN; 940 PLN; 940 PLN; 940 PLN
    And the schedule of covers is:
      | Code  | Cover                 | Limit       | Terms                                                        |
      | OG    | Fire and other perils |             | listed property; no deductible; with OG1, OG4B, OG8, OG10, OG12, OG13 |
      | KR    | Theft and vandalism   | 11 280 PLN  | each burglary; no deductible; with KR1, KR12, OG10           |
      | OC    | Liability             | 100 000 PLN | one and all events of each quarter                           |
      | OC    | Employer's liability  | 40 000 PLN  | clause 5, within the liability sum                           |
      | EEI   | Electronics           |             | no deductible; with EEI1, EEI101A, EEI10, EEI12, EEI13       |
      | OG16  | Machinery breakdown   |             | as in the general terms                                      |
      | CARGO | Goods in transit      |             | within Poland, as in the general terms                       |
      | NNW   | Staff accident        | 5 000 PLN   | each listed person, under 70 at conclusion, for death and for lasting impairment |
