Feature: Readings

  Background:
    Given the ru-valuers tariff

  @reading.ru-valuers/interpolation @concerns.2.1.1 @concerns.2.1.2
  Rule: The coefficient within a band
    Doubt: The tables map a range of ratios to a range of coefficients, and give no formula.

    Adopted: linear. A straight line between the band's ends, unrounded.

    Alternative: geometric. A straight line between the logarithms of both columns.

    Why: A straight line is commercial habit, though it has a flaw: see the findings.

    Scenario Outline: The two lines meet at a band's ends and part between them
      At a ratio of 30, the geometric line gives 0.34 × (0.16 / 0.34) to the power ln 3 / ln 5.

      Given the reading interpolation is <choice>
      And the insured is an individual valuer
      And a sum insured of <sum> RUB
      When the premium is quoted
      Then the sum coefficient is <coefficient>
      And the premium is <premium> RUB

      Examples:
        | choice    | sum        | coefficient    | premium   |
        | linear    | 30 000 000 | 0.25           | 75 000.00 |
        | geometric | 30 000 000 | about 0.203246 | 60 973.75 |
        | geometric | 1 500 000  | about 0.831858 | 12 477.86 |
        | geometric | 2 000 000  | 0.73           | 14 600.00 |

  @reading.ru-valuers/chosen-sum-coefficient @concerns.2.1.1 @concerns.2.1.2
  Rule: A sum coefficient that the insurer chose
    Doubt: A band's range may also be one to choose from. Neighbouring bands share their edge, and
    the last band has no upper end to draw a line to.

    Adopted: A given coefficient replaces the interpolated one and must lie in its band's range. On
    an edge it may lie in either band's, but exactly 50 belongs to the band 10 to 50 alone. Above 50
    a coefficient must be given. Under 0.3 there is none to give.

    Why: Both neighbours print the shared edge, while the last band says "over 50".

    Background:
      Given the insured is an individual valuer

    Scenario Outline: Any coefficient of the band, or of both bands on an edge, is taken
      Given a sum insured of <sum> RUB
      And a sum coefficient of <coefficient>
      When the premium is quoted
      Then the premium is <premium> RUB

      Examples:
        | sum        | coefficient | premium    |
        | 1 500 000  | 0.73        | 10 950.00  |
        | 1 500 000  | 1.00        | 15 000.00  |
        | 2 000 000  | 1.00        | 20 000.00  |
        | 2 000 000  | 0.60        | 12 000.00  |
        | 50 000 000 | 0.34        | 170 000.00 |

    Scenario Outline: One rouble off the edge, or at 50, the neighbour's range is closed
      Given a sum insured of <sum> RUB
      And a sum coefficient of <coefficient>
      When the premium is quoted
      Then the case is refused under clause 2.1.1

      Examples:
        | sum        | coefficient |
        | 1 999 999  | 0.60        |
        | 2 000 001  | 1.00        |
        | 50 000 000 | 0.15        |
        | 50 000 001 | 0.17        |
        | 299 999    | 1.75        |

  @reading.ru-valuers/coefficients-multiply @concerns.2.2 @concerns.2.9
  Rule: Coefficients multiply, and each may be left out
    Doubt: Each coefficient "may" be applied to the base rate. Nothing says how several combine.

    Adopted: Those that are named multiply, with each other and with the term. Naming one declares
    that the contract has that feature. The ends of a range belong to it. There is no overall cap.

    Why: Each is a factor of the same rate, and the text sets no limit to their product.

    Scenario: Three coefficients together
      1 500 000 × 1% × 0.865 × 1.5 × 0.8 = 15 570.

      Given the insured is an individual valuer
      And a sum insured of 1 500 000 RUB
      And a term of 18 months
      And these coefficients:
        | experience | 0.8 |
      When the premium is quoted
      Then the premium is 15 570.00 RUB
      And there are no notes

  @reading.ru-valuers/term-in-months @concerns.2.2
  Rule: Terms that are not whole years
    Doubt: The term is to be "expressed in years", and nothing prices a term under a year.

    Adopted: The factor is the months over 12, unrounded. A term under a year is refused.

    Why: Rounding up to whole years would cost the policyholder more, and a short-term scale would
    be our own invention.

    Scenario: Thirteen twelfths are exact, so half a kopeck rounds up
      1 000 014 × 1% × 13 / 12 = 10 833.485.

      Given the insured is an individual valuer
      And a sum insured of 1 000 014 RUB
      And no sum coefficient is applied
      And a term of 13 months
      When the premium is quoted
      Then the premium is 10 833.49 RUB

  @reading.ru-valuers/corridor @concerns.2.1 @concerns.2.9
  Rule: The lowest and highest premium that the tariff allows
    Doubt: The insurer chooses every coefficient, so the tariff alone does not fix a premium.

    Adopted: The corridor takes in the whole range of the sum's band, the ranges of the features
    that the contract has, every circumstance open to that insured, and leaving any coefficient out.
    Its rounded ends belong to it.

    Why: A charge outside the corridor cannot be right, whatever the insurer chose. One inside it is
    only possible.

    Scenario Outline: The bounds by insured and by band
      For an individual the circumstances give × 0.0012 to × 112.5, and for a firm up to × 168.75.

      Given the insured is an <insured>
      And a sum insured of <sum> RUB
      When the corridor is worked out
      Then the lowest premium is <lowest> RUB
      And the highest premium is <highest> RUB

      Examples:
        | insured      | sum        | lowest | highest       |
        | individual   | 400 000    | 4.80   | 787 500.00    |
        | individual   | 1 000 000  | 8.76   | 1 552 500.00  |
        | individual   | 1 500 000  | 13.14  | 1 687 500.00  |
        | individual   | 4 000 000  | 22.56  | 4 500 000.00  |
        | individual   | 50 000 000 | 96.00  | 56 250 000.00 |
        | individual   | 60 000 000 | 43.20  | 67 500 000.00 |
        | organisation | 7 500 000  | 36.72  | 7 593 750.00  |

    Scenario Outline: Each feature and the term widen or move the bounds
      With no feature, 24 months give 26.28 to 3 375 000.

      Given the insured is an individual valuer
      And a sum insured of 1 500 000 RUB
      And a term of 24 months
      And the contract features <features>
      When the corridor is worked out
      Then the lowest premium is <lowest> RUB
      And the highest premium is <highest> RUB

      Examples:
        | features                       | lowest | highest       |
        | instalments                    | 26.28  | 4 050 000.00  |
        | per-event limit                | 10.51  | 3 375 000.00  |
        | non-aggregate sum              | 26.28  | 10 125 000.00 |
        | changed exclusions             | 7.88   | 10 125 000.00 |
        | force majeure, indirect losses | 26.28  | 84 375 000.00 |

    Scenario: Below the table only the base rate is open
      Given the insured is an individual valuer
      And a sum insured of 200 000 RUB
      When the corridor is worked out
      Then the lowest premium is 2.40 RUB
      And the highest premium is 225 000.00 RUB
      And a note mentions "below the table"

    Scenario Outline: A charge is judged to the kopeck
      Given the insured is an individual valuer
      And a sum insured of 1 500 000 RUB
      And a premium of <charged> RUB was charged
      When the corridor is worked out
      Then the charge lies <where> the corridor

      Examples:
        | charged      | where   |
        | 13.13        | outside |
        | 13.14        | within  |
        | 1 687 500.00 | within  |
        | 1 687 500.01 | outside |
