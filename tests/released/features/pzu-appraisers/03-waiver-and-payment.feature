Feature: Recourse waiver and payment

  Background:
    Given the pzu-appraisers tariff

  @clause.pzu-appraisers/7
  Rule: PZU's recourse can be bought off
    PZU may recover from the insured (regres) what it paid for a loss caused by the insured's gross
    negligence. It gives up that right for an additional premium of 10% of the base premium, and no
    less than 50 PLN.

    Scenario Outline: The waiver costs a tenth of the base premium, at least 50
      Given a guarantee sum of <sum> EUR
      And a net revenue of 100 000 PLN
      And the recourse waiver is bought
      When the premium is quoted
      Then the waiver premium is <waiver> PLN
      And the premium is <premium> PLN

      Examples:
        | sum     | waiver | premium  |
        | 25 000  | 50.00  | 260.00   |
        | 75 000  | 50.00  | 515.00   |
        | 100 000 | 57.00  | 627.00   |
        | 250 000 | 100.00 | 1 100.00 |

    Scenario: Without the waiver PZU keeps its recourse
      Given a guarantee sum of 100 000 EUR
      And a net revenue of 100 000 PLN
      And the recourse waiver is not bought
      When the premium is quoted
      Then the waiver premium is 0 PLN
      And clause 7 says "keeps its recourse"

  @clause.pzu-appraisers/8 @informative
  Rule: The premium is paid at once or in instalments
    The premium is due in one payment when the contract is concluded, or in instalments on terms
    that are set separately.

    Informative: the terms of instalments are not in this tariff, so there is nothing to compute.
