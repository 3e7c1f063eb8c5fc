Feature: Burglary, robbery and vandalism (§ 3 B)
  The policy in these scenarios has an advance premium of 2 800 + 1 300 + 370 + 320 = 4 790.

  Background:
    Given the concordia-coop tariff
    And CARGO is included
    And this planned turnover:
      | retail        | 2 000 000 |
      | cash receipts | 1 000 000 |
    And appraised assets in own use of 1 000 000 PLN
    And 10 insured employees

  @clause.concordia-coop/3.B.1
  Rule: Property is covered if premium is paid on its value
    The cover takes in property that the co-operative has acquired, and property that it holds as
    another's under a contract of leasing, rent, tenancy, pledge, agency, consignment or conditional
    sale. The condition is that the value of what these contracts concern, whether fixed assets or
    stock, is part of the base of the premium. A list of the property should go with the application
    and with the request for settlement.

    Scenario Outline: A leased oven is covered only if its value is in the premium base
      Given a claim under the <cover> cover
      And these items were damaged or taken:
        | kind                       | held   | loss  | in premium base |
        | appraised asset in own use | leased | 9 000 | <in base>       |
      When the claim is assessed
      Then the claim is <verdict>
      And the most payable is <payable> PLN

      Examples:
        | cover     | in base | verdict     | payable  |
        | burglary  | yes     | covered     | 9 000.00 |
        | robbery   | yes     | covered     | 9 000.00 |
        | vandalism | yes     | covered     | 9 000.00 |
        | burglary  | no      | not covered | 0.00     |

  @clause.concordia-coop/3.B.2.1
  Rule: Property sold or handed over is excluded from theft cover
    Property that the co-operative has sold or handed over to others is excluded from the moment of
    the legal act that disposes of it. For fixed assets, the premium for the unused time is
    returned, under § 12 ust. 8 of the general terms Concordia Firma. That is done in the final
    premium, by the rules of § 4 ust. 4 pkt 2.

    Scenario: Goods that were sold and were waiting to be collected
      Given a claim under the burglary cover
      And these items were damaged or taken:
        | kind  | held        | loss  |
        | stock | disposed of | 4 000 |
      When the claim is assessed
      Then the claim is not covered
      And clause 3.B.2.1 says "is excluded"
      And the most payable is 0.00 PLN

  @clause.concordia-coop/3.B.2.2
  Rule: Other people's property taken in under a contract is excluded from theft cover
    Property of third parties is excluded if the co-operative took it in to carry out a contract,
    such as safekeeping, warehousing or consignment.

    Scenario: A customer's goods are stolen from the warehouse, with the co-operative's own
      Given a claim under the burglary cover
      And these items were damaged or taken:
        | kind  | held      | loss  |
        | stock | owned     | 2 500 |
        | stock | entrusted | 4 000 |
      When the claim is assessed
      Then clause 3.B.2.2 says "Item 2"
      And the most payable is 2 500.00 PLN

  @clause.concordia-coop/3.B.3
  Rule: Cash outside a safe is covered up to 3 000
    Money that is kept outside safes and devices that meet the regulations, that is, in steel cash
    boxes or fiscal tills, is covered up to 3 000 PLN. The other protections of the premises against
    burglary make no difference.

    Background:
      Given a claim under the burglary cover

    Scenario Outline: Cash in a till, on both sides of the limit
      Given these items were damaged or taken:
        | kind | loss   | outside a safe |
        | cash | <loss> | yes            |
      When the claim is assessed
      Then clause 3.B.3 deducts <cut> PLN
      And the most payable is <payable> PLN

      Examples:
        | loss     | cut   | payable  |
        | 800      | 0     | 800.00   |
        | 3 000    | 0     | 3 000.00 |
        | 3 000.01 | 0.01  | 3 000.00 |
        | 7 500    | 4 500 | 3 000.00 |

    Scenario: Cash in a safe is not held to it
      Given these items were damaged or taken:
        | kind | loss  | outside a safe |
        | cash | 7 500 | no             |
        | cash | 3 400 | yes            |
      When the claim is assessed
      Then the most payable is 10 500.00 PLN

    Scenario Outline: The schedule gives the limit that a claim for cash in a till meets
      Cash is on variable sums too, so a sum on first risk is no ceiling.

      Given cash insured on first risk for <sum> PLN
      And these items were damaged or taken:
        | kind | loss  | outside a safe |
        | cash | 7 500 | yes            |
      When the premium is quoted
      Then the schedule of covers includes:
        | cover               | limit |
        | Cash on first risk  | none  |
        | Cash outside a safe | 3 000 |
      When the claim is assessed
      Then the most payable is 3 000.00 PLN

      Examples:
        | sum   |
        | 2 000 |
        | 9 000 |

  @clause.concordia-coop/3.B.4
  Rule: One burglary pays at most three advance premiums
    For each burglary (kradzież z włamaniem), the insurer's liability stops at 3 times the advance
    premium for the 12 months of cover.

    Scenario: The quote states the limit
      When the premium is quoted
      Then the premium is 4 790.00 PLN
      And the burglary limit is 14 370 PLN

    Scenario Outline: All that one burglary takes shares the limit
      Given a claim under the burglary cover
      And these items were damaged or taken:
        | kind  | loss    |
        | stock | <stock> |
        | cash  | 4 000   |
      When the claim is assessed
      Then the limit of the cover is 14 370 PLN
      And clause 3.B.4 deducts <cut> PLN
      And the most payable is <payable> PLN

      Examples:
        | stock     | cut    | payable   |
        | 10 369.99 | 0      | 14 369.99 |
        | 10 370    | 0      | 14 370.00 |
        | 10 370.01 | 0.01   | 14 370.00 |
        | 60 000    | 49 630 | 14 370.00 |

    Scenario: The schedule puts the limit on burglary, and none on robbery or vandalism
      When the premium is quoted
      Then the schedule of covers includes:
        | cover                 | limit  |
        | Burglary              | 14 370 |
        | Robbery and vandalism | none   |

  @clause.concordia-coop/3.B.5
  Rule: Three clauses of the general terms are included
    Within the limits that the general terms set, the cover includes:

    - item 1, KR1: money in transit;
    - item 2, KR12: the Leeway clause;
    - item 3, OG10: automatic cover of property, applied to theft as it is to fire.

    Scenario Outline: A loss under each is covered
      Given a claim under the robbery cover
      And these items were damaged or taken:
        | kind   | loss  |
        | <kind> | 6 000 |
      And the loss falls under clause <clause> of the general terms
      When the claim is assessed
      Then the claim is covered
      And clause 3.B.5 says "<clause> is included, within its own limit"

      Examples:
        | clause | kind  |
        | KR1    | cash  |
        | KR12   | stock |
        | OG10   | stock |

    Scenario: Cash that is robbed on the way to the bank is not stored, and is counted in full
      Given a claim under the robbery cover
      And these items were damaged or taken:
        | kind | loss   | outside a safe |
        | cash | 12 000 | yes            |
      And the loss falls under clause KR1 of the general terms
      When the claim is assessed
      Then the most payable is 12 000.00 PLN

  @clause.concordia-coop/3.B.6
  Rule: Theft losses have no deductible
    The deductible (franszyza redukcyjna) of § 55 of the general terms Concordia Firma does not
    apply.

    Scenario: A small theft is counted in full
      Given a claim under the burglary cover
      And these items were damaged or taken:
        | kind  | loss |
        | stock | 50   |
      When the claim is assessed
      Then clause 3.B.6 says "No deductible"
      And the most payable is 50.00 PLN
