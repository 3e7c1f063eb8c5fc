Feature: Cases that cannot be priced as given

  Background:
    Given the pzu-appraisers tariff
    And a guarantee sum of 100 000 EUR
    And a net revenue of 400 000 PLN

  @input.pzu-appraisers/record
  Rule: The record is given one way, and in a possible order
    Earlier policies take the place of claim-free years and continuation, and need the day of
    conclusion. More than 100 claim-free years are taken for a slip.

    Scenario Outline: Earlier policies exclude the short form
      Given <short form>
      And these earlier policies:
        | first day  | last day   |
        | 2014-01-01 | 2014-12-31 |
      And the contract is concluded on 2015-01-01
      When the premium is quoted
      Then the case is invalid because of "<field>"

      Examples:
        | short form                           | field                   |
        | 3 claim-free years                   | Claim-free years        |
        | the contract continues earlier cover | Continues earlier cover |

    Scenario: Earlier policies need the day of conclusion
      Given these earlier policies:
        | first day  | last day   |
        | 2014-01-01 | 2014-12-31 |
      When the premium is quoted
      Then the case is invalid because of "Concluded on"

    Scenario Outline: A policy cannot end before it starts, or start after the new contract
      Given these earlier policies:
        | first day | last day |
        | <start>   | <end>    |
      And the contract is concluded on 2015-01-01
      When the premium is quoted
      Then the case is invalid because of "<field>"

      Examples:
        | start      | end        | field     |
        | 2014-12-31 | 2014-12-30 | Last day  |
        | 2015-01-02 | 2015-12-31 | First day |

    Scenario: A policy of one day, on the day of conclusion, is possible
      Given these earlier policies:
        | first day  | last day   |
        | 2015-01-01 | 2015-01-01 |
      And the contract is concluded on 2015-01-01
      When the premium is quoted
      Then clause 6 says "break: 1"
      And the premium is 541.50 PLN

    Scenario: A century without a claim is accepted
      Given 100 claim-free years
      When the premium is quoted
      Then the premium is 399.00 PLN

    Scenario: More than a century is not
      Given 101 claim-free years
      When the premium is quoted
      Then the case is invalid because of "Claim-free years"

    Scenario: A policy that states no claims does not wipe out another's claim
      Given these earlier policies:
        | first day  | last day   | claims |
        | 2012-01-01 | 2014-12-31 |        |
        | 2014-01-01 | 2014-12-31 | 1      |
      And the contract is concluded on 2015-01-01
      When the premium is quoted
      Then the record counts as 0 claim-free years

  @input.pzu-appraisers/unlikely-record
  Rule: A record that may have lapsed is taken on trust, with a note
    Claim-free years count only if the last policy ran out at most 30 days ago, and then the
    contract would be a continuation too.

    Scenario: Claim-free years with no continuation
      Given 3 claim-free years
      When the premium is quoted
      Then the premium is 513.00 PLN
      And a note mentions "taken to be unbroken up to now"

    Scenario: Claim-free years with continuation need no note
      Given 3 claim-free years
      And the contract continues earlier cover
      When the premium is quoted
      Then there are no notes

    Scenario: Too few years to earn anything need none either
      Given 2 claim-free years
      When the premium is quoted
      Then there are no notes

  @input.pzu-appraisers/shorter-table
  Rule: An amended table is not stretched beyond its rows
    The change here is made up.

    Scenario: Revenue below the first band that is left is refused
      Given the parameter surcharges has these rows:
        | Net revenue   | Surcharge |
        | up to 500 000 | none      |
      When the premium is quoted
      Then the case is refused under clause 2
      And the message mentions "starts at a net revenue of 500 001 PLN"
