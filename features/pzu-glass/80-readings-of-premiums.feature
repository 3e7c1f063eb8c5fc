Feature: Readings on premiums

  Background:
    Given the pzu-glass tariff

  @reading.pzu-glass/premium-rounding @concerns.tariff.2.2
  Rule: Which way the premium goes to whole złoty
    Doubt: The total is set in whole złoty, but the tariff does not say which way to round.

    Adopted: half-up. The exact total, not each line, goes straight to the nearest złoty, and half
    a złoty goes up. Then the minimum applies.

    Alternative: down. The groszy are dropped.

    Why: Half-up is commercial habit, and the clause speaks of the total.

    Scenario Outline: The shop's 3 027.735
      Given the reading premium-rounding is <choice>
      And a private policyholder
      And these sums insured:
        | commercial glazing | 50 000 |
        | neon tubes         | 12 345 |
      When the premium is quoted
      Then the premium is <premium> PLZ

      Examples:
        | choice  | premium |
        | half-up | 3 028   |
        | down    | 3 027   |

    Scenario: Lines are not rounded on their own
      100.40 + 200.40 = 300.80. Rounded lines would give 300.

      Given a socialised policyholder
      And these sums insured:
        | stone cladding | 10 040 |
        | other glass    | 10 020 |
      When the premium is quoted
      Then the premium is 301 PLZ

    Scenario: The total is not rounded to groszy first
      200.495 would become 200.50, and then 201.

      Given a socialised policyholder
      And these sums insured:
        | stone cladding | 20 049.50 |
      When the premium is quoted
      Then the premium is 200 PLZ

  @reading.pzu-glass/positions @concerns.terms.7.2 @concerns.tariff.3
  Rule: The nine categories are not the nine positions
    Doubt: The terms list nine categories and the tariff nine positions, but from the fifth on the
    numbers do not match.

    Adopted: They are matched by their words. Commercial and public glazing keep separate sums and
    share position 4. Categories 6 to 9 take positions 5 to 8, and position 9 is scaffolding.

    Why: Position 4 names both kinds of building. Matching by number would price a school's windows
    as advertising.

    Scenario: Public glazing, the fifth category, is rated at position 4
      Given a socialised policyholder
      And these sums insured:
        | commercial glazing      | 10 000 |
        | public building glazing | 20 000 |
        | outdoor advertising     | 5 000  |
      When the premium is quoted
      Then the rated lines are:
        | category    | position | annual premium |
        | commercial  | 4        | 180            |
        | public      | 4        | 360            |
        | advertising | 5        | 200            |
