Feature: The terms of the contract

  Background:
    Given the ru-valuers tariff
    And the insured is an individual valuer

  @clause.ru-valuers/2.2
  Rule: A longer term multiplies the rate
    For a term of over a year, the base rate is multiplied by the term in years.

    Background:
      Given a sum insured of 1 000 000 RUB

    Scenario Outline: The premium grows by the month
      Given a term of <months> months
      When the premium is quoted
      Then the term counts as <years> years
      And the premium is <premium> RUB

      Examples:
        | months | years        | premium   |
        | 12     | 1            | 10 000.00 |
        | 13     | about 1.0833 | 10 833.33 |
        | 18     | 1.5          | 15 000.00 |
        | 36     | 3            | 30 000.00 |

    Scenario: A term under a year is refused
      Given a term of 11 months
      When the premium is quoted
      Then the case is refused under clause 2.2

  @clause.ru-valuers/2.3
  Rule: Instalments may raise the rate by up to a fifth
    The base rate assumes one payment. If the premium is paid in instalments (рассрочка), a
    coefficient of 1.0 to 1.2 may apply, by the number and dates of the payments.

    Background:
      Given a sum insured of 1 000 000 RUB

    Scenario Outline: Instalment coefficients of 1.0 and 1.2 are allowed
      Given an instalment coefficient of <coefficient>
      When the premium is quoted
      Then the premium is <premium> RUB

      Examples:
        | coefficient | premium   |
        | 1.0         | 10 000.00 |
        | 1.2         | 12 000.00 |

    Scenario Outline: Instalment coefficients beyond those are refused
      Given an instalment coefficient of <coefficient>
      When the premium is quoted
      Then the case is refused under clause 2.3

      Examples:
        | coefficient |
        | 0.99        |
        | 1.21        |

  @clause.ru-valuers/2.4
  Rule: A limit per event may lower the rate
    If the contract limits liability for one insured event, a lowering coefficient of 0.4 to 1.0 may
    apply, by how the limit compares with the sum insured.

    Background:
      Given a sum insured of 1 000 000 RUB

    Scenario Outline: Per-event limit coefficients of 0.4 and 1.0 are allowed
      Given a per-event limit coefficient of <coefficient>
      When the premium is quoted
      Then the premium is <premium> RUB

      Examples:
        | coefficient | premium   |
        | 0.4         | 4 000.00  |
        | 1.0         | 10 000.00 |

    Scenario Outline: Per-event limit coefficients beyond those are refused
      Given a per-event limit coefficient of <coefficient>
      When the premium is quoted
      Then the case is refused under clause 2.4

      Examples:
        | coefficient |
        | 0.39        |
        | 1.01        |

  @clause.ru-valuers/2.5
  Rule: A sum that claims do not use up may treble the rate
    If the sum insured is non-aggregate (неагрегатная), a raising coefficient of 1.0 to 3.0 may
    apply, by the size of the sum and the figures of the policyholder's business.

    Background:
      Given a sum insured of 1 000 000 RUB

    Scenario Outline: Non-aggregate coefficients of 1.0 and 3.0 are allowed
      Given a non-aggregate coefficient of <coefficient>
      When the premium is quoted
      Then the premium is <premium> RUB

      Examples:
        | coefficient | premium   |
        | 1.0         | 10 000.00 |
        | 3.0         | 30 000.00 |

    Scenario Outline: Non-aggregate coefficients beyond those are refused
      Given a non-aggregate coefficient of <coefficient>
      When the premium is quoted
      Then the case is refused under clause 2.5

      Examples:
        | coefficient |
        | 0.99        |
        | 3.01        |

  @clause.ru-valuers/2.6
  Rule: Changed exclusions may move the rate either way
    If the contract shortens or lengthens the standard list of exclusions in the Rules of insurance,
    a coefficient of 0.3 to 3.0 may apply.

    Background:
      Given a sum insured of 1 000 000 RUB

    Scenario Outline: Exclusions coefficients of 0.3 and 3.0 are allowed
      Given an exclusions coefficient of <coefficient>
      When the premium is quoted
      Then the premium is <premium> RUB

      Examples:
        | coefficient | premium   |
        | 0.3         | 3 000.00  |
        | 3.0         | 30 000.00 |

    Scenario Outline: Exclusions coefficients beyond those are refused
      Given an exclusions coefficient of <coefficient>
      When the premium is quoted
      Then the case is refused under clause 2.6

      Examples:
        | coefficient |
        | 0.29        |
        | 3.01        |

  @clause.ru-valuers/2.7
  Rule: Cover of force majeure may raise the rate fivefold
    A raising coefficient of 1.0 to 5.0 may apply if cover extends to events caused by a nuclear
    explosion, radiation or radioactive contamination; war, manoeuvres or other military measures;
    civil war, any popular unrest, or strikes; terrorist acts; or other force majeure.

    Background:
      Given a sum insured of 1 000 000 RUB

    Scenario Outline: Force majeure coefficients of 1.0 and 5.0 are allowed
      Given a force majeure coefficient of <coefficient>
      When the premium is quoted
      Then the premium is <premium> RUB

      Examples:
        | coefficient | premium   |
        | 1.0         | 10 000.00 |
        | 5.0         | 50 000.00 |

    Scenario Outline: Force majeure coefficients beyond those are refused
      Given a force majeure coefficient of <coefficient>
      When the premium is quoted
      Then the case is refused under clause 2.7

      Examples:
        | coefficient |
        | 0.99        |
        | 5.01        |

  @clause.ru-valuers/2.8
  Rule: Cover of indirect losses may raise the rate fivefold
    A raising coefficient of 1.0 to 5.0 may apply if the contract pays for losses from penalties,
    interest on late payment or fines, or for any indirect loss, among them lost profit, moral harm
    and damage to business reputation.

    Background:
      Given a sum insured of 1 000 000 RUB

    Scenario Outline: Indirect losses coefficients of 1.0 and 5.0 are allowed
      Given an indirect losses coefficient of <coefficient>
      When the premium is quoted
      Then the premium is <premium> RUB

      Examples:
        | coefficient | premium   |
        | 1.0         | 10 000.00 |
        | 5.0         | 50 000.00 |

    Scenario Outline: Indirect losses coefficients beyond those are refused
      Given an indirect losses coefficient of <coefficient>
      When the premium is quoted
      Then the case is refused under clause 2.8

      Examples:
        | coefficient |
        | 0.99        |
        | 5.01        |
