Feature: Cases that cannot be priced as given

  Background:
    Given the ru-valuers tariff
    And the insured is an individual valuer

  @input.ru-valuers/contract
  Rule: A contract has a sum, a sane term, and one answer on the sum coefficient
    The sum insured is over 0. A term of over 100 years is taken for a slip. A sum coefficient
    cannot be both given and left out.

    Scenario: A sum of nothing is invalid
      Given a sum insured of 0 RUB
      When the premium is quoted
      Then the case is invalid because of "Sum insured"

    Scenario: A term of 100 years is accepted
      Given a sum insured of 1 000 000 RUB
      And a term of 1 200 months
      When the premium is quoted
      Then the premium is 1 000 000.00 RUB

    Scenario: A month more is not
      Given a sum insured of 1 000 000 RUB
      And a term of 1 201 months
      When the premium is quoted
      Then the case is invalid because of "Term"

    Scenario: A coefficient that is given and left out is invalid
      Given a sum insured of 1 500 000 RUB
      And a sum coefficient of 0.8
      And no sum coefficient is applied
      When the premium is quoted
      Then the case is invalid because of "Sum coefficient"

    Scenario: The day of conclusion changes nothing, as the original gives no dates
      Given a sum insured of 1 000 000 RUB
      And the contract is concluded on 1999-01-01
      When the premium is quoted
      Then the premium is 10 000.00 RUB

  @input.ru-valuers/charge
  Rule: A corridor repeats the charge that it judged
    So that a slip in typing it can be seen.

    Scenario Outline: The statement names the charge
      Given a sum insured of 1 500 000 RUB
      And a premium of <charged> RUB was charged
      When the corridor is worked out
      Then the charge lies <where> the corridor
      And clause corridor says "<charged> RUB lies <where>"

      Examples:
        | charged | where   |
        | 13.13   | outside |
        | 13.14   | within  |

  @input.ru-valuers/shorter-table
  Rule: An amended table is not stretched beyond its rows
    The change here is made up.

    Scenario: A sum above the last band that is left has no sum coefficient
      Given the parameter individual_sum_coefficients has these rows:
        | Ratio   | Coefficient |
        | over 50 | none        |
      And a sum insured of 60 000 000 RUB
      When the premium is quoted
      Then the case is refused under clause 2.1.1
      And the message mentions "no band for this sum's ratio of 60"
      When the corridor is worked out
      Then a note mentions "beyond the table"

    Scenario: A circumstance that is removed has no coefficient
      Given the parameter circumstances has these rows:
        | Circumstance | Coefficient |
        | Experience   | none        |
      And a sum insured of 1 000 000 RUB
      And an experience coefficient of 0.8
      When the premium is quoted
      Then the case is refused under clause 2.9
      And the message mentions "'Experience' is not in the table"
