Feature: Settling the premium after the year (§ 4 ust. 4 to 7)

  Background:
    Given the concordia-coop tariff
    And cover starts on 2017-01-01
    And 10 insured employees

  @clause.concordia-coop/4.5
  Rule: Premiums on a sum insured are final, unless the sum or the discount changes
    A premium that is a rate times a declared sum insured is final, and is not settled. There are
    two exceptions: the parties agree to change the sum during the year, or the discount changes
    under § 5 ust. 4 pkt 3. The premium is then settled by the day (pro rata temporis), for the
    periods in which each sum or discount held, and ust. 4 pkt 2 to 5 apply.

    Scenario: The quote marks these lines as final
      Given glass insured for 36 500 PLN
      When the premium is quoted
      Then clause 4.5 says "final"
      And the premium is 758.00 PLN

  @clause.concordia-coop/4.6
  Rule: Premiums for liability clauses are final
    The premium for the clauses that extend liability cover is final, and is not settled.

    Scenario: The quote marks clause premiums as final
      Given these liability clauses:
        | 16 | 100 000 |
      When the premium is quoted
      Then clause 4.6 says "final"
      And the premium is 820.00 PLN

  @clause.concordia-coop/4.7
  Rule: Discounts and loadings apply to the advance and to the final premium
    Both the advance and the final premium take the discounts and loadings of § 5 ust. 4.

    Scenario Outline: The advance takes them
      Retail sales of 1 000 000 cost 1 300.

      Given planned retail sales of 1 000 000 PLN
      And a 12-month loss ratio of <ratio>
      When the premium is quoted
      Then clause 4.7 says "<adjusted> PLN"
      And the premium is <premium> PLN

      Examples:
        | ratio | adjusted | premium  |
        | 40%   | 910      | 1 230.00 |
        | 250%  | 1 950    | 2 270.00 |
