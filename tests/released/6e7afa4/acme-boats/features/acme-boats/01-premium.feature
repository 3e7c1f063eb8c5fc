Feature: The premium

  Background:
    Given the acme-boats tariff

  @clause.acme-boats/1 @informative
  Rule: The tariff is made up
    It is an example, which no insurer offers.

    Informative: it decides no amount.

  @clause.acme-boats/2
  Rule: Length sets the base premium
    Length counts in whole metres. A boat that is longer than the last row is not insured.

    | Length          | Base premium |
    | up to 8 metres  | £125         |
    | 9 to 12 metres  | £260         |
    | 13 to 20 metres | £1,150       |

    Scenario Outline: Both sides of every edge
      Given a boat of <length> metres
      When the premium is quoted
      Then the premium is <premium>

      Examples:
        | length | premium   |
        | 8      | £125.00   |
        | 9      | £260.00   |
        | 12     | £260.00   |
        | 13     | £1,150.00 |
        | 20     | £1,150.00 |

    Scenario: A longer boat is not insured
      Given a boat of 21 metres
      When the premium is quoted
      Then the case is refused under clause 2
      And the message mentions "20 metres"

  @clause.acme-boats/3
  Rule: Racing costs more
    Cover for racing adds 12.5% of the base premium.

    Scenario: An eighth of £260 is £32.50
      Given a boat of 10 metres
      And the boat is raced
      When the premium is quoted
      Then the racing surcharge is £32.50
      And the premium is £292.50

  @clause.acme-boats/4
  Rule: Claim-free years earn a discount
    With 3 claim-free years or more, 10% is taken off the premium.

    Scenario Outline: The third year earns it
      Given a boat of 10 metres
      And <years> claim-free years
      When the premium is quoted
      Then the premium is <premium>

      Examples:
        | years | premium |
        | 2     | £260.00 |
        | 3     | £234.00 |

  @clause.acme-boats/5
  Rule: The premium is rounded to the nearest penny
    Nothing is rounded before that.

    Scenario: £125 and an eighth is £140.625
      Given a boat of 8 metres
      And the boat is raced
      When the premium is quoted
      Then the premium is £140.63
