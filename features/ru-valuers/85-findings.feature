Feature: Findings

  Background:
    Given the ru-valuers tariff

  @finding.ru-valuers/falling-premium @concerns.2.1.1 @concerns.2.1.2
  Rule: More cover can cost less
    On the straight line, the coefficient falls faster than the sum grows near the end of two bands.
    An individual's premium falls as the sum rises from about 42.8 to 50 million, and a firm's from
    about 24 to 25 million. On the geometric reading it never falls.

    Scenario Outline: The premium peaks before the band ends
      Given the insured is an <insured>
      And a sum insured of <sum> RUB
      When the premium is quoted
      Then the premium is <premium> RUB

      Examples:
        | insured      | sum        | premium   |
        | individual   | 42 800 000 | 82 347.20 |
        | individual   | 50 000 000 | 80 000.00 |
        | organisation | 24 000 000 | 58 608.00 |
        | organisation | 25 000 000 | 58 500.00 |

  @finding.ru-valuers/uncapped-product @concerns.2.9
  Rule: The premium can exceed the sum insured
    Nothing caps the product of the coefficients. The circumstances of clause 2.9 alone span a
    factor of 93 750 for an individual, and can take the premium past the sum insured. Such a
    premium is returned with a note.

    Background:
      Given the insured is an individual valuer
      And a sum insured of 1 000 000 RUB
      And a force majeure coefficient of 5.0
      And an indirect losses coefficient of 5.0

    Scenario Outline: A premium at or over the sum insured is noted
      Given these coefficients:
        | other factors | <other> |
      When the premium is quoted
      Then the premium is <premium> RUB
      And a note mentions "no overall cap"

      Examples:
        | other | premium      |
        | 4.0   | 1 000 000.00 |
        | 5.0   | 1 250 000.00 |

    Scenario: One just under it is not
      Given these coefficients:
        | other factors | 3.9999 |
      When the premium is quoted
      Then the premium is 999 975.00 RUB
      And there are no notes

  @finding.ru-valuers/unpriced-ends @concerns.2.1.1 @concerns.2.1.2 @concerns.2.2
  Rule: Small sums, large sums and short terms have no set price
    The tables start at a ratio of 0.3 and give no second point above 50, and no clause prices a
    term under a year. Just past 50, the insurer may charge under half of what it charges at 50.

    Scenario: One rouble more of cover may cost 50 000 less
      At 50 000 000 the least sum coefficient is 0.16, which gives 80 000.

      Given the insured is an individual valuer
      And a sum insured of 50 000 001 RUB
      And a sum coefficient of 0.06
      When the premium is quoted
      Then the premium is 30 000.00 RUB

  @erratum.ru-valuers/stray-bracket @concerns.2.1
  Rule: A bracket closes that never opened
    A closing bracket follows the words for the base sum. It changes nothing.

  @erratum.ru-valuers/split-figure @concerns.2.9
  Rule: The staff range starts at "1, 0"
    The figure is printed with a space after its decimal comma. It is read as 1.0.
