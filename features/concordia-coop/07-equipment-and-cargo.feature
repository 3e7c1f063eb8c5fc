Feature: Electronics, machinery and goods in transit (§ 3 E to G)

  Background:
    Given the concordia-coop tariff
    And planned retail sales of 2 000 000 PLN
    And appraised assets in own use of 1 000 000 PLN
    And 10 insured employees

  @clause.concordia-coop/3.E.1
  Rule: Electronics cover includes five clauses of the general terms
    Within the limits that the general terms set, the cover includes:

    - item 1, EEI1: data and external data carriers;
    - item 2, EEI101A: portable equipment away from the insured place, within the EU;
    - item 3, EEI10: automatic cover of electronic equipment;
    - item 4, EEI12: the Leeway clause;
    - item 5, EEI13: the representatives clause.

    Scenario Outline: A loss under each is covered
      Given a claim under the electronics cover
      And a loss of 3 500 PLN
      And the loss falls under clause <clause> of the general terms
      When the claim is assessed
      Then the claim is covered
      And clause 3.E.1 says "<clause> is included, within its own limit"

      Examples:
        | clause  |
        | EEI1    |
        | EEI101A |
        | EEI10   |
        | EEI12   |
        | EEI13   |

    Scenario: A laptop is damaged in another country of the EU
      Given a claim under the electronics cover
      And a loss of 3 500 PLN
      And the loss falls under clause EEI101A of the general terms
      And the loss occurred abroad
      When the claim is assessed
      Then the most payable is 3 500.00 PLN
      And a note mentions "the loss abroad to be within the EU"

  @clause.concordia-coop/3.E.2
  Rule: Electronics losses have no deductible
    The deductible (franszyza redukcyjna) of § 68 of the general terms Concordia Firma does not
    apply.

    Scenario: A small loss is counted in full
      Given a claim under the electronics cover
      And a loss of 120 PLN
      When the claim is assessed
      Then clause 3.E.2 says "no deductible"
      And the most payable is 120.00 PLN

  @clause.concordia-coop/3.F
  Rule: Machinery breakdown follows the general terms
    The scope of the cover is that of clause OG16 of the general terms Concordia Firma, on the
    breakdown of and damage to machines, devices and apparatus.

    Scenario: Every policy has the cover, and the programme sets it no limit
      Given a claim under the machinery cover
      And a loss of 45 000 PLN
      When the claim is assessed
      Then the claim is covered
      And clause 1.2 says "is a compulsory cover"
      And clause 3.F adds 45 000 PLN
      And the limit of the cover is none

  @clause.concordia-coop/3.G
  Rule: Goods in domestic transit follow the general terms
    The scope of the cover is that of the CARGO clause of the general terms Concordia Firma, on
    property in domestic transit (transport krajowy).

    Scenario Outline: Only a domestic journey is covered
      Given CARGO is included
      And a claim under the cargo cover
      And a loss of 14 000 PLN
      And the loss occurred <place>
      When the claim is assessed
      Then the claim is <verdict>
      And the most payable is <payable> PLN

      Examples:
        | place     | verdict     | payable   |
        | in Poland | covered     | 14 000.00 |
        | abroad    | not covered | 0.00      |
