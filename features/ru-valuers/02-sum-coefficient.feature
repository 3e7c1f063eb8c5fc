Feature: The size of the sum insured

  Background:
    Given the ru-valuers tariff

  @clause.ru-valuers/2.1
  Rule: A coefficient may allow for the size of the sum
    The insurer may apply a correcting coefficient (поправочный коэффициент) to the base rate, for
    the ratio of the contract's sum insured to the base sum.

    Background:
      Given the insured is an individual valuer

    Scenario: Twice the base sum costs less than twice as much
      Given a sum insured of 2 000 000 RUB
      When the premium is quoted
      Then the base premium is 20 000.00 RUB
      And the premium is 14 600.00 RUB

    Scenario Outline: Left out, any sum takes the base rate
      Given a sum insured of <sum> RUB
      And no sum coefficient is applied
      When the premium is quoted
      Then the sum coefficient is none
      And the premium is <premium> RUB

      Examples:
        | sum        | premium    |
        | 100 000    | 1 000.00   |
        | 2 000 000  | 20 000.00  |
        | 60 000 000 | 600 000.00 |

  @clause.ru-valuers/2.1.1
  Rule: The sum coefficient for individual valuers
    For a valuer who is a natural person, the ratio of the sum insured to the base sum of
    1 000 000 RUB gives the coefficient:

    | Ratio        | Coefficient  |
    | 0.3 to 0.5   | 1.75 to 1.38 |
    | 0.5 to 1.0   | 1.38 to 1.00 |
    | 1.0 to 2.0   | 1.00 to 0.73 |
    | 2.0 to 3.0   | 0.73 to 0.60 |
    | 3.0 to 5.0   | 0.60 to 0.47 |
    | 5.0 to 10.0  | 0.47 to 0.34 |
    | 10.0 to 50.0 | 0.34 to 0.16 |
    | over 50.0    | 0.16 to 0.06 |

    Background:
      Given the insured is an individual valuer

    Scenario Outline: Each band, at its ends and in its middle
      Given a sum insured of <sum> RUB
      When the premium is quoted
      Then the ratio to the base sum is <ratio>
      And the sum coefficient is <coefficient>
      And the premium is <premium> RUB

      Examples:
        | sum        | ratio | coefficient | premium   |
        | 300 000    | 0.3   | 1.75        | 5 250.00  |
        | 400 000    | 0.4   | 1.565       | 6 260.00  |
        | 500 000    | 0.5   | 1.38        | 6 900.00  |
        | 750 000    | 0.75  | 1.19        | 8 925.00  |
        | 1 000 000  | 1     | 1.00        | 10 000.00 |
        | 1 500 000  | 1.5   | 0.865       | 12 975.00 |
        | 2 000 000  | 2     | 0.73        | 14 600.00 |
        | 2 500 000  | 2.5   | 0.665       | 16 625.00 |
        | 3 000 000  | 3     | 0.60        | 18 000.00 |
        | 4 000 000  | 4     | 0.535       | 21 400.00 |
        | 5 000 000  | 5     | 0.47        | 23 500.00 |
        | 7 500 000  | 7.5   | 0.405       | 30 375.00 |
        | 10 000 000 | 10    | 0.34        | 34 000.00 |
        | 30 000 000 | 30    | 0.25        | 75 000.00 |
        | 50 000 000 | 50    | 0.16        | 80 000.00 |

    Scenario Outline: Above a ratio of 50 the insurer picks from the last range
      Given a sum insured of 60 000 000 RUB
      And a sum coefficient of <coefficient>
      When the premium is quoted
      Then the premium is <premium> RUB

      Examples:
        | coefficient | premium   |
        | 0.16        | 96 000.00 |
        | 0.06        | 36 000.00 |

    Scenario: Above a ratio of 50 a case with no chosen coefficient is refused, naming the range
      Given a sum insured of 50 000 001 RUB
      When the premium is quoted
      Then the case is refused under clause 2.1.1
      And the message mentions "Above a ratio of 50"
      And the message mentions "0.06 to 0.16"

    Scenario Outline: A chosen coefficient outside its band's range is refused
      Given a sum insured of <sum> RUB
      And a sum coefficient of <coefficient>
      When the premium is quoted
      Then the case is refused under clause 2.1.1
      And the message mentions "range of <range>"

      Examples:
        | sum        | coefficient | range        |
        | 1 500 000  | 0.72        | 0.73 to 1    |
        | 1 500 000  | 1.01        | 0.73 to 1    |
        | 60 000 000 | 0.059       | 0.06 to 0.16 |
        | 60 000 000 | 0.161       | 0.06 to 0.16 |

    Scenario: A ratio under 0.3 is refused
      Given a sum insured of 299 999 RUB
      When the premium is quoted
      Then the case is refused under clause 2.1.1
      And the message mentions "starts at a ratio of 0.3"

  @clause.ru-valuers/2.1.2
  Rule: The sum coefficient for valuation firms
    For a valuation firm, the ratio of the sum insured to the base sum of 5 000 000 RUB gives the
    coefficient:

    | Ratio        | Coefficient  |
    | 0.3 to 0.5   | 1.92 to 1.48 |
    | 0.5 to 1.0   | 1.48 to 1.00 |
    | 1.0 to 2.0   | 1.00 to 0.68 |
    | 2.0 to 3.0   | 0.68 to 0.56 |
    | 3.0 to 5.0   | 0.56 to 0.39 |
    | 5.0 to 10.0  | 0.39 to 0.28 |
    | 10.0 to 50.0 | 0.28 to 0.20 |
    | over 50.0    | 0.20 to 0.10 |

    Background:
      Given the insured is a valuation firm

    Scenario Outline: Each of a firm's bands, at its ends and in its middle
      Given a sum insured of <sum> RUB
      When the premium is quoted
      Then the ratio to the base sum is <ratio>
      And the sum coefficient is <coefficient>
      And the premium is <premium> RUB

      Examples:
        | sum         | ratio | coefficient | premium    |
        | 1 500 000   | 0.3   | 1.92        | 17 280.00  |
        | 2 000 000   | 0.4   | 1.70        | 20 400.00  |
        | 2 500 000   | 0.5   | 1.48        | 22 200.00  |
        | 3 750 000   | 0.75  | 1.24        | 27 900.00  |
        | 5 000 000   | 1     | 1.00        | 30 000.00  |
        | 7 500 000   | 1.5   | 0.84        | 37 800.00  |
        | 10 000 000  | 2     | 0.68        | 40 800.00  |
        | 12 500 000  | 2.5   | 0.62        | 46 500.00  |
        | 15 000 000  | 3     | 0.56        | 50 400.00  |
        | 20 000 000  | 4     | 0.475       | 57 000.00  |
        | 25 000 000  | 5     | 0.39        | 58 500.00  |
        | 37 500 000  | 7.5   | 0.335       | 75 375.00  |
        | 50 000 000  | 10    | 0.28        | 84 000.00  |
        | 150 000 000 | 30    | 0.24        | 216 000.00 |
        | 250 000 000 | 50    | 0.20        | 300 000.00 |

    Scenario Outline: Above a ratio of 50 the insurer picks from a firm's last range
      Given a sum insured of 300 000 000 RUB
      And a sum coefficient of <coefficient>
      When the premium is quoted
      Then the premium is <premium> RUB

      Examples:
        | coefficient | premium    |
        | 0.20        | 360 000.00 |
        | 0.10        | 180 000.00 |

    Scenario: Above a ratio of 50 a firm with no chosen coefficient is refused, naming the range
      Given a sum insured of 250 000 001 RUB
      When the premium is quoted
      Then the case is refused under clause 2.1.2
      And the message mentions "0.1 to 0.2"

    Scenario Outline: A firm's coefficient outside its band's range is refused
      Given a sum insured of <sum> RUB
      And a sum coefficient of <coefficient>
      When the premium is quoted
      Then the case is refused under clause 2.1.2
      And the message mentions "range of <range>"

      Examples:
        | sum         | coefficient | range      |
        | 7 500 000   | 0.67        | 0.68 to 1  |
        | 7 500 000   | 1.01        | 0.68 to 1  |
        | 300 000 000 | 0.099       | 0.1 to 0.2 |
        | 300 000 000 | 0.201       | 0.1 to 0.2 |

    Scenario: A firm's ratio under 0.3 is refused
      Given a sum insured of 1 499 999 RUB
      When the premium is quoted
      Then the case is refused under clause 2.1.2
      And the message mentions "starts at a ratio of 0.3"
