Feature: Accidents to employees (§ 3 K)

  Background:
    Given the concordia-coop tariff

  @clause.concordia-coop/3.K.1
  Rule: Only employees on the named list are covered
    The cover is for those employees of the insured co-operative who are put forward on a named list
    (lista imienna), in the form annexed to the terms.

    Scenario Outline: A name is looked up in the policy's list, unless the claim says otherwise
      A person who joined or left during the year is stated as listed or not.

      Given cover starts on 2017-01-01
      And 2 insured employees
      And these named employees:
        | name   | born on    |
        | Baker  | 1980-05-05 |
        | Driver | 1990-11-30 |
      And a claim under the staff accident cover
      And these people were injured:
        | name   | harm       | listed   |
        | <name> | impairment | <listed> |
      When the claim is assessed
      Then the claim is <verdict>
      And the most payable is <payable> PLN

      Examples:
        | name    | listed | verdict     | payable  |
        | Baker   |        | covered     | 5 000.00 |
        | Trainee |        | not covered | 0.00     |
        | Trainee | yes    | covered     | 5 000.00 |
        | Driver  | no     | not covered | 0.00     |

  @clause.concordia-coop/3.K.2
  Rule: The application gives the number of employees
    The application must say how many of the co-operative's employees are put forward for cover.

    Scenario: The number is taken into the quote
      Given 12 insured employees
      When the premium is quoted
      Then clause 3.K.2 says "accident cover: 12"

    Scenario: A claim for more people than were declared draws a note
      It is still counted, as people may have been put on the list during the year.

      Given 1 insured employee
      And a claim under the staff accident cover
      And these people were injured:
        | harm       | listed |
        | death      | yes    |
        | impairment | yes    |
        | impairment | no     |
      When the claim is assessed
      Then the most payable is 10 000.00 PLN
      And a note mentions "2 injured people count as listed, but the policy declares only 1"

  @clause.concordia-coop/3.K.3
  Rule: Only people under 70 can be insured
    The contract can be made for a person who, on the day of its conclusion, has not yet turned 70.

    Background:
      Given 2 insured employees
      And these named employees:
        | name       | born on    |
        | Shop clerk | 1985-04-02 |
        | Storeman   | 1946-12-15 |
      And cover starts on 2017-01-01

    Scenario: The day before the 70th birthday is in time, though cover starts after it
      Given the contract is concluded on 2016-12-14
      When the premium is quoted
      Then clause 3.K.3 says "under 70 on 2016-12-14"
      And the premium is 64.00 PLN

    Scenario: The birthday itself is too late
      Given the contract is concluded on 2016-12-15
      When the premium is quoted
      Then the case is refused under clause 3.K.3
      And the message mentions "Storeman"

  @clause.concordia-coop/3.K.4
  Rule: Employees are covered at all hours, worldwide
    The cover holds 24 hours a day, in the whole world.

    Scenario Outline: The place of the accident changes nothing
      Given 10 insured employees
      And a claim under the staff accident cover
      And the loss occurred <place>
      And these people were injured:
        | harm  |
        | death |
      When the claim is assessed
      Then clause 3.K.4 says "at every hour and worldwide, so also <place>"
      And the most payable is 5 000.00 PLN

      Examples:
        | place     |
        | in Poland |
        | abroad    |

  @clause.concordia-coop/3.K.5
  Rule: Only death and lasting impairment are insured
    - Item 1: the insured person's death by accident (clause 1).
    - Item 2: lasting impairment of health (trwały uszczerbek) by accident (clause 12).

    Scenario Outline: An injury that heals earns nothing
      Given 10 insured employees
      And a claim under the staff accident cover
      And these people were injured:
        | harm   |
        | <harm> |
      When the claim is assessed
      Then the claim is <verdict>

      Examples:
        | harm       | verdict     |
        | death      | covered     |
        | impairment | covered     |
        | other      | not covered |

  @clause.concordia-coop/3.K.6
  Rule: Each risk is insured for 5 000 a person
    The sum insured is 5 000 PLN a person for death by accident, and the same for lasting
    impairment.

    Scenario: Three employees in one accident
      Given 10 insured employees
      And a claim under the staff accident cover
      And these people were injured:
        | harm       |
        | death      |
        | impairment |
        | impairment |
      When the claim is assessed
      Then the limit of the cover is 5 000 PLN
      And the most payable is 15 000.00 PLN
