Feature: Glass (§ 3 C)

  Background:
    Given the concordia-coop tariff
    And 10 insured employees
    And a claim under the glass cover

  @clause.concordia-coop/3.C
  Rule: Breakage is covered up to the sum in the policy
    The scope of the cover is that of clause OG30 of the general terms Concordia Firma, limited by
    the sum insured that the policy states.

    Scenario Outline: A sum insured of 5 000
      Given glass insured for 5 000 PLN
      And a loss of <loss> PLN
      When the claim is assessed
      Then the limit of the cover is 5 000 PLN
      And the most payable is <payable> PLN

      Examples:
        | loss     | payable  |
        | 1 200    | 1 200.00 |
        | 5 000    | 5 000.00 |
        | 5 000.01 | 5 000.00 |

    Scenario Outline: A sum that is changed during the year counts from the day of the change
      Given cover starts on 2017-01-01
      And glass insured for <sum> PLN
      And these changes during the year:
        | on         | item  | by   |
        | 2017-08-08 | glass | <by> |
      And a loss of 9 000 PLN
      And the loss occurred on <day>
      When the claim is assessed
      Then the most payable is <payable> PLN

      Examples:
        | sum   | by     | day        | payable  |
        | 5 000 | 3 000  | 2017-08-07 | 5 000.00 |
        | 5 000 | 3 000  | 2017-08-08 | 8 000.00 |
        | 5 000 | -5 000 | 2017-08-08 | 0.00     |
        | 0     | 3 000  | 2017-08-08 | 3 000.00 |
