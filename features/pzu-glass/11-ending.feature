Feature: Transfer, termination and the sum after a loss

  Background:
    Given the pzu-glass tariff

  @clause.pzu-glass/terms.20.3
  Rule: An indemnity uses up the sum, which can be reinstated
    If neither party terminates under ust. 1, PZU is liable for a later loss of the same period
    only up to what the earlier indemnity has left of the sum for that line of the policy (§ 8
    ust. 2). Within the same period the sum can be raised back to its original level, if the
    policyholder applies in writing and pays a fitting supplementary premium (składka
    uzupełniająca).

    Scenario Outline: A second loss of 4 000 meets what is left of 10 000
      Given commercial glazing insured for 10 000 PLZ
      And these indemnities paid earlier in the year:
        | commercial glazing | <earlier> |
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      When the claim is settled
      Then the indemnity is <indemnity> PLZ
      And the categories pay:
        | category   | paid        | sum left |
        | commercial | <indemnity> | <left>   |

      Examples:
        | earlier   | indemnity | left  |
        | 1 000.00  | 4 000.00  | 5 000 |
        | 6 000.00  | 4 000.00  | 0     |
        | 6 000.01  | 3 999.99  | 0     |
        | 10 000.00 | 0.00      | 0     |

    Scenario: Each line is used up on its own, scaffolding too
      Given these sums insured:
        | commercial glazing | 10 000 |
        | neon tubes         | 5 000  |
        | scaffolding        | 2 000  |
      And these indemnities paid earlier in the year:
        | neon tubes  | 4 000 |
        | scaffolding | 1 200 |
      And these damaged items:
        | category   | value |
        | commercial | 9 000 |
        | neon       | 6 000 |
      And scaffolding that costs 1 500 PLZ
      When the claim is settled
      Then clause terms.8.2 deducts 1 000 PLZ
      And clause terms.20.3 deducts 4 700 PLZ
      And the indemnity is 10 800.00 PLZ
