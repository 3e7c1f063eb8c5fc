Feature: Who and what the programme covers (§ 1)

  Background:
    Given the concordia-coop tariff

  @clause.concordia-coop/scope @informative
  Rule: A programme for co-operatives
    Concordia Spółdzielca is meant for enterprises that work under co-operative law.

    Informative: It names the programme's audience and sets no test. Every applicant is taken to be
    a co-operative.

  @clause.concordia-coop/1.1
  Rule: The twelve covers
    The insurer, Concordia Polska TUW, offers these covers in the programme:

    - item 1, OG: property against fire and other chance events;
    - item 2, KR: property against burglary, robbery and vandalism;
    - item 3, OG30: panes and other objects against breakage;
    - item 4, OC: civil liability;
    - item 5, EEI: electronic equipment against all risks;
    - item 6, OG16: machines and devices against breakdown;
    - item 7, CARGO: property in domestic transit;
    - item 8, ACK: damage to the co-operative's own vehicles (auto casco);
    - item 9, OCK: the liability of motor vehicle keepers;
    - item 10, ASK: vehicle assistance;
    - item 11, NWK: accidents to drivers and passengers;
    - item 12, NNW: accidents to employees.

    Scenario: A policy with all twelve
      1 400 + 130 + 100 + 60 + 200 + 1 000 + 52 + 320 = 3 262, and three times that is 9 786.

      Given CARGO is included
      And planned retail sales of 875 000 PLN
      And appraised assets in own use of 100 000 PLN
      And cash insured on first risk for 10 000 PLN
      And glass insured for 5 000 PLN
      And these liability clauses:
        | 5 | 40 000 |
      And these vehicles:
        | value  | age | casco | motor liability | assistance | accident |
        | 40 000 | 4   | yes   | yes             | yes        | yes      |
      And 10 insured employees
      When the premium is quoted
      Then the premium is 3 262.00 PLN
      And clause 1.1 says "12 of the programme's 12 covers"
      And the schedule of covers is:
        | code  | cover                                    | limit   |
        | OG    | Fire and other perils                    | none    |
        | OG    | Appraised assets                         | none    |
        | KR    | Burglary                                 | 9 786   |
        | KR    | Robbery and vandalism                    | none    |
        | KR    | Cash on first risk, in a burglary        | 9 786   |
        | KR    | Cash on first risk, except in a burglary | 10 000  |
        | KR    | Cash outside a safe                      | 3 000   |
        | OG30  | Glass                                    | 5 000   |
        | OC    | Liability                                | 100 000 |
        | OC    | Employer's liability                     | 40 000  |
        | EEI   | Electronics                              | none    |
        | OG16  | Machinery breakdown                      | none    |
        | CARGO | Goods in transit                         | none    |
        | ACK   | Casco                                    | none    |
        | OCK   | Motor liability                          | none    |
        | ASK   | Assistance                               | 5 000   |
        | NWK   | Driver and passengers                    | 10 000  |
        | NNW   | Staff accident                           | 5 000   |

  @clause.concordia-coop/1.2
  Rule: Six covers are compulsory
    Every cover must be taken, except item 3 and items 7 to 11. So fire, theft, liability,
    electronics, machinery and staff accident cover are compulsory (obligatoryjne). Glass, CARGO and
    the four vehicle covers are optional.

    Scenario: The smallest policy has the six compulsory covers
      Given planned retail sales of 500 000 PLN
      And appraised assets in own use of 100 000 PLN
      And 1 insured employee
      When the premium is quoted
      Then clause 1.2 says "Compulsory covers: OG, KR, OC, EEI, OG16, NNW; optional covers: none"
      And the schedule of covers is:
        | code |
        | OG   |
        | OG   |
        | KR   |
        | KR   |
        | OC   |
        | EEI  |
        | OG16 |
        | NNW  |
      And there are no notes

    Scenario Outline: Each vehicle cover is chosen for itself
      Given 10 insured employees
      And these vehicles:
        | value  | age | casco   | motor liability | assistance   | accident   |
        | 40 000 | 4   | <casco> | <liability>     | <assistance> | <accident> |
      When the premium is quoted
      Then clause 1.2 says "optional covers: <covers>"

      Examples:
        | casco | liability | assistance | accident | covers   |
        | no    | no        | no         | no       | none     |
        | yes   | no        | no         | no       | ACK      |
        | no    | yes       | no         | no       | OCK      |
        | no    | yes       | yes        | no       | OCK, ASK |
        | no    | no        | no         | yes      | NWK      |

    Scenario: A policy with no insured employee is refused
      Given planned retail sales of 500 000 PLN
      And 0 insured employees
      When the premium is quoted
      Then the case is refused under clause 1.2

    Scenario Outline: A claim under an optional cover that was not taken is not covered
      Given 10 insured employees
      And a claim under the <cover> cover
      And a loss of 1 200 PLN
      When the claim is assessed
      Then the claim is not covered
      And clause 1.2 says "the policy lacks it"
      And the most payable is 0.00 PLN

      Examples:
        | cover |
        | glass |
        | cargo |

    Scenario Outline: The covers of other vehicles do not help
      Given 10 insured employees
      And these vehicles:
        | name    | value  | age | casco | motor liability | assistance |
        | Van     | 40 000 | 3   | yes   | yes             | yes        |
        | Tractor |        |     | no    | no              | no         |
        | Saloon  | 30 000 | 5   | yes   | yes             | yes        |
      And a claim under the <cover> cover
      And the claim is for vehicle 2
      And a loss of 6 000 PLN
      When the claim is assessed
      Then the claim is not covered
      And clause 1.2 says "Tractor lacks it"
      And the most payable is 0.00 PLN

      Examples:
        | cover           |
        | casco           |
        | motor liability |
        | assistance      |
