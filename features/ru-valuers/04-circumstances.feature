Feature: The circumstances of the risk

  Background:
    Given the ru-valuers tariff

  @clause.ru-valuers/2.9
  Rule: Five circumstances may move the rate
    The insurer may also apply coefficients for circumstances that bear on the risk:

    | Circumstance   | Coefficient |
    | Experience     | 0.2 to 3.0  |
    | Specialisation | 0.2 to 3.0  |
    | Claims history | 0.3 to 2.5  |
    | Staff          | 1.0 to 1.5  |
    | Other factors  | 0.1 to 5.0  |

    Experience (стаж) is the valuer's professional experience or, for a firm, the least among the
    valuers on its staff under a contract of employment. Specialisation is the particular kind of
    valuation work. Claims history is the number of insured events in up to 5 years before the
    insurance. Staff is the number of valuers that a firm employs.

    Scenario Outline: Both ends of each range are allowed
      Given the insured is a valuation firm
      And a sum insured of 5 000 000 RUB
      And these coefficients:
        | <circumstance> | <coefficient> |
      When the premium is quoted
      Then the premium is <premium> RUB

      Examples:
        | circumstance   | coefficient | premium    |
        | experience     | 0.2         | 6 000.00   |
        | experience     | 3.0         | 90 000.00  |
        | specialisation | 0.2         | 6 000.00   |
        | specialisation | 3.0         | 90 000.00  |
        | claims history | 0.3         | 9 000.00   |
        | claims history | 2.5         | 75 000.00  |
        | staff          | 1.0         | 30 000.00  |
        | staff          | 1.5         | 45 000.00  |
        | other factors  | 0.1         | 3 000.00   |
        | other factors  | 5.0         | 150 000.00 |

    Scenario Outline: A coefficient beyond either end is refused
      Given the insured is a valuation firm
      And a sum insured of 5 000 000 RUB
      And these coefficients:
        | <circumstance> | <coefficient> |
      When the premium is quoted
      Then the case is refused under clause 2.9

      Examples:
        | circumstance   | coefficient |
        | experience     | 0.19        |
        | experience     | 3.01        |
        | specialisation | 0.19        |
        | specialisation | 3.01        |
        | claims history | 0.29        |
        | claims history | 2.51        |
        | staff          | 0.99        |
        | staff          | 1.51        |
        | other factors  | 0.09        |
        | other factors  | 5.01        |

    Scenario: An individual has no staff
      Given the insured is an individual valuer
      And a sum insured of 1 000 000 RUB
      And these coefficients:
        | staff | 1.0 |
      When the premium is quoted
      Then the case is refused under clause 2.9
      And the message mentions "for valuation firms"

    Scenario: All five circumstances of a firm multiply
      30 000 × 0.5 × 2 × 0.8 × 1.5 × 3 = 108 000.

      Given the insured is a valuation firm
      And a sum insured of 5 000 000 RUB
      And an experience coefficient of 0.5
      And a specialisation coefficient of 2
      And a claims history coefficient of 0.8
      And a staff coefficient of 1.5
      And a coefficient for other factors of 3
      When the premium is quoted
      Then the premium is 108 000.00 RUB
