Feature: Fire and other chance events (§ 3 A)

  Background:
    Given the concordia-coop tariff
    And planned retail sales of 2 000 000 PLN
    And appraised assets in own use of 1 000 000 PLN
    And 10 insured employees
    And a claim under the fire cover

  @clause.concordia-coop/3.A.1
  Rule: The perils are those of the general terms
    The scope of the cover is that of § 29 ust. 1 pkt 2 of the general terms Concordia Firma.

    Scenario: A claim says where its perils are defined, and has no limit for the event
      Given these items were damaged or taken:
        | kind  | loss    |
        | stock | 300 000 |
      When the claim is assessed
      Then clause 3.A.1 says "§ 29 ust. 1 pkt 2"
      And the limit of the cover is none
      And the most payable is 300 000.00 PLN

  @clause.concordia-coop/3.A.2
  Rule: Listed property is covered if premium is paid on its value
    The cover takes in property that the co-operative has acquired, and property that it holds as
    another's (posiadanie zależne) under a contract of leasing, rent, tenancy, pledge, agency,
    consignment or conditional sale. The condition is that the value of what these contracts
    concern, whether fixed assets or stock, is part of the base of the premium.

    A list of the property (wykaz mienia) should go with the application and with the request for
    settlement. The insurer is liable for an object only if it is on that list.

    Scenario Outline: Each way of holding property is covered
      Given these items were damaged or taken:
        | kind  | held   | loss   |
        | stock | <held> | 12 000 |
      When the claim is assessed
      Then the claim is covered
      And clause 3.A.2 says "Item 1 (stock, <held>, 12 000 PLN) is covered"
      And the most payable is 12 000.00 PLN

      Examples:
        | held             |
        | owned            |
        | leased           |
        | rented           |
        | tenanted         |
        | pledged          |
        | agency           |
        | consignment      |
        | conditional sale |

    Scenario Outline: Both conditions must be met
      Given these items were damaged or taken:
        | kind  | held   | loss   | listed   | in premium base |
        | stock | leased | 12 000 | <listed> | <in base>       |
      When the claim is assessed
      Then the claim is not covered
      And clause 3.A.2 says "<reason>"
      And the most payable is 0.00 PLN
      And there are no notes

      Examples:
        | listed | in base | reason                  |
        | no     | yes     | not listed              |
        | yes    | no      | not in the premium base |

  @clause.concordia-coop/3.A.3
  Rule: An appraised asset is paid up to its appraised value
    For buildings, structures, machines, devices and equipment insured at their actual value
    (wartość rzeczywista), the insurer's liability stops at the value that an appraiser has set. The
    list of property, with gross book values or actual values, goes with the application or the
    settlement note.

    Scenario Outline: A bakery appraised at 400 000
      Given these items were damaged or taken:
        | kind                       | loss   | appraised value |
        | appraised asset in own use | <loss> | 400 000         |
      When the claim is assessed
      Then clause 3.A.3 says "<verdict> its appraised value"
      And the most payable is <payable> PLN

      Examples:
        | loss       | verdict   | payable    |
        | 90 000     | is within | 90 000.00  |
        | 400 000    | is within | 400 000.00 |
        | 400 000.01 | is cut to | 400 000.00 |

    Scenario: Each asset has its own ceiling, and stock has none
      400 000 + 20 000 + 70 000.

      Given these items were damaged or taken:
        | kind                       | loss    | appraised value |
        | appraised asset in own use | 550 000 | 400 000         |
        | appraised asset in own use | 20 000  | 180 000         |
        | stock                      | 70 000  |                 |
      When the claim is assessed
      Then clause 3.A.3 deducts 150 000 PLN
      And the most payable is 490 000.00 PLN

    Scenario: The schedule names the ceiling that the claim meets
      Given these items were damaged or taken:
        | kind                       | loss    | appraised value |
        | appraised asset in own use | 450 000 | 400 000         |
      When the premium is quoted
      Then the schedule of covers includes:
        | code | cover            | terms                          |
        | OG   | Appraised assets | each up to its appraised value |
      When the claim is assessed
      Then the most payable is 400 000.00 PLN

  @clause.concordia-coop/3.A.4.1
  Rule: Property sold or handed over is excluded
    Property that the co-operative has sold or handed over to others is excluded from the moment of
    the legal act that disposes of it. For fixed assets, the premium for the unused time is
    returned, under § 12 ust. 8 of the general terms Concordia Firma. That is done in the final
    premium, by the rules of § 4 ust. 4 pkt 2.

    Scenario: A store that was sold before the fire, and the premium that comes back
      0.13% of 250 000, for the last 146 of 365 days, is 130.

      Given cover starts on 2017-01-01
      And these items were damaged or taken:
        | kind                       | held        | loss   | appraised value |
        | appraised asset in own use | disposed of | 80 000 | 250 000         |
      When the claim is assessed
      Then the claim is not covered
      And clause 3.A.4.1 says "is excluded"
      Given these yearly levels of turnover at the ends of the quarters:
        | retail    |
        | 2 000 000 |
        | 2 000 000 |
        | 2 000 000 |
        | 2 000 000 |
      And these changes during the year:
        | on         | item                        | by       |
        | 2017-08-08 | appraised assets in own use | -250 000 |
      When the year is settled
      Then the balance is -130.00 PLN

  @clause.concordia-coop/3.A.4.2
  Rule: Other people's property taken in under a contract is excluded
    Property of third parties is excluded if the co-operative took it in to carry out a contract,
    such as safekeeping, warehousing or consignment.

    Scenario: A farmer's stored grain burns with the co-operative's own
      Given these items were damaged or taken:
        | kind  | held      | loss   |
        | stock | owned     | 30 000 |
        | stock | entrusted | 18 000 |
      When the claim is assessed
      Then clause 3.A.4.2 says "Item 2"
      And the most payable is 30 000.00 PLN

  @clause.concordia-coop/3.A.5
  Rule: Six clauses of the general terms are included
    Within the limits that the general terms set, the cover includes:

    - item 1, OG1: power surges;
    - item 2, OG4B: the thawing of stock;
    - item 3, OG8: property kept in yards or outside buildings;
    - item 4, OG10: automatic cover of property;
    - item 5, OG12: the Leeway clause;
    - item 6, OG13: the representatives clause.

    Scenario Outline: A loss under each is covered
      Given these items were damaged or taken:
        | kind  | loss  |
        | stock | 6 000 |
      And the loss falls under clause <clause> of the general terms
      When the claim is assessed
      Then the claim is covered
      And clause 3.A.5 says "<clause> is included, within its own limit"

      Examples:
        | clause |
        | OG1    |
        | OG4B   |
        | OG8    |
        | OG10   |
        | OG12   |
        | OG13   |

  @clause.concordia-coop/3.A.6
  Rule: Fire losses have no deductible
    The deductible (franszyza redukcyjna) of § 41 of the general terms Concordia Firma does not
    apply.

    Scenario: A small loss is counted in full
      Given these items were damaged or taken:
        | kind  | loss |
        | stock | 50   |
      When the claim is assessed
      Then clause 3.A.6 says "No deductible"
      And the most payable is 50.00 PLN
