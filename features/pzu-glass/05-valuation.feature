Feature: The size of the loss, and other insurance

  Background:
    Given the pzu-glass tariff
    And commercial glazing insured for 50 000 PLZ

  @clause.pzu-glass/terms.9.1
  Rule: An item is valued as a like replacement
    The loss in each insured item is the value of an item of the same kind and quality, with the
    same dimensions and materials as before.

    Scenario: Each pane counts at the price of its like
      Given these damaged items:
        | category   | value    |
        | commercial | 4 000    |
        | commercial | 1 250.50 |
      When the claim is settled
      Then clause terms.9.1 adds 5 250.50 PLZ
      And the indemnity is 5 250.50 PLZ
      And there are no notes

  @clause.pzu-glass/terms.9.2
  Rule: A repair is valued at its cost
    A loss valued by the cost of repair (koszty naprawy) follows the extent of the damage that the
    event caused. The prices are those of socialised workshops, or those on the bill of a private
    workshop that made the repair.

    Scenario Outline: The repair takes the place of the value
      Given these damaged items:
        | category   | value | repair cost |
        | commercial | 4 000 | <repair>    |
      When the claim is settled
      Then clause terms.9.2 adds <repair> PLZ
      And the indemnity is <indemnity> PLZ

      Examples:
        | repair | indemnity |
        | 1 200  | 1 200.00  |
        | 0      | 0.00      |

  @clause.pzu-glass/terms.9.3
  Rule: Dismantling, transport and lettering are added
    The loss is increased by:

    - 1) the necessary cost of dismantling and refitting
    - 2) the cost of transport
    - 3) the cost of inscriptions and letters, made to the design that existed before the loss

    Scenario Outline: Each cost adds to a pane worth 4 000
      Given these damaged items:
        | category   | value | dismantling   | transport   | lettering   |
        | commercial | 4 000 | <dismantling> | <transport> | <lettering> |
      When the claim is settled
      Then the indemnity is <indemnity> PLZ

      Examples:
        | dismantling | transport | lettering | indemnity |
        | 300         | 0         | 0         | 4 300.00  |
        | 0           | 150       | 0         | 4 150.00  |
        | 0           | 0         | 800       | 4 800.00  |
        | 300         | 150       | 800       | 5 250.00  |

  @clause.pzu-glass/terms.9.3.4
  Rule: Scaffolding is added if it was insured
    The loss is also increased by the cost of the scaffolding needed to replace or repair the item,
    if that cost was insured under § 2 ust. 3.

    Scenario Outline: Scaffolding of 1 500, with and without a sum of its own
      Given scaffolding insured for <sum> PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And scaffolding that costs 1 500 PLZ
      When the claim is settled
      Then the indemnity is <indemnity> PLZ

      Examples:
        | sum   | indemnity |
        | 2 000 | 5 500.00  |
        | 0     | 4 000.00  |

    Scenario Outline: Scaffolding makes no line if it was not needed, or not insured
      Given scaffolding insured for <sum> PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And scaffolding that costs <cost> PLZ
      When the claim is settled
      Then the categories pay:
        | category   | paid  |
        | commercial | 4 000 |

      Examples:
        | sum   | cost  |
        | 2 000 |       |
        | 0     | 1 500 |

  @clause.pzu-glass/terms.9.4 @informative
  Rule: Prices are those of the day the indemnity is fixed
    The loss is valued at the prices in force on the day on which the indemnity is determined.

    Informative: It says which prices to enter. The terms hold no price list.

  @clause.pzu-glass/terms.9.5 @informative
  Rule: PZU checks a repair bill
    PZU verifies the scope of the work on a bill for repair.

    Informative: The check is an adjuster's judgement. The repair cost to enter is the verified one.

  @clause.pzu-glass/terms.9.6
  Rule: A repair counts up to the item's actual value
    A loss valued by the cost of repair cannot exceed the actual value (rzeczywista wartość) of the
    damaged item.

    Scenario Outline: The repair of a pane whose like costs 4 000
      Where no actual value is given, it is taken to be that 4 000.

      Given these damaged items:
        | category   | value | repair cost | actual value |
        | commercial | 4 000 | <repair>    | <actual>     |
      When the claim is settled
      Then the indemnity is <indemnity> PLZ

      Examples:
        | repair   | actual | indemnity |
        | 2 999.99 | 3 000  | 2 999.99  |
        | 3 000.00 | 3 000  | 3 000.00  |
        | 3 000.01 | 3 000  | 3 000.00  |
        | 4 500.00 |        | 4 000.00  |
        | 3 000.00 | 0      | 0.00      |

    Scenario: The actual value does not cap a replacement
      Given these damaged items:
        | category   | value | actual value |
        | commercial | 4 000 | 3 000        |
      When the claim is settled
      Then the indemnity is 4 000.00 PLZ
      And a note mentions "caps only a repair"

  @clause.pzu-glass/terms.9.7
  Rule: Shortage of materials and special value are left out
    The loss does not take in:

    - 1) costs that come from a lack of the materials needed to restore the earlier state
    - 2) scientific, historic or sentimental (collector's) value

    Scenario Outline: What is claimed on top for either reason is not paid
      Given these damaged items:
        | category   | value | shortage costs | special value |
        | commercial | 4 000 | <shortage>     | <special>     |
      When the claim is settled
      Then clause terms.9.7 says "<left out> PLZ"
      And the indemnity is 4 000.00 PLZ

      Examples:
        | shortage | special | left out |
        | 900      |         | 900      |
        |          | 20 000  | 20 000   |
        | 900      | 20 000  | 20 900   |

  @clause.pzu-glass/terms.9.8
  Rule: Usable remains are deducted
    The loss is reduced by the value of remains (pozostałości) that can still be used.

    Scenario: Glass that can be cut down reduces the loss
      Given these damaged items:
        | category   | value | transport | salvage |
        | commercial | 4 000 | 200       | 700     |
      When the claim is settled
      Then clause terms.9.8 deducts 700 PLZ
      And the indemnity is 3 500.00 PLZ

    Scenario: One item's remains never reduce the loss in another
      Given these damaged items:
        | category   | value | transport | salvage |
        | commercial | 4 000 |           |         |
        | commercial | 600   | 100       | 900     |
      When the claim is settled
      Then clause terms.9.8 deducts 700 PLZ
      And the indemnity is 4 000.00 PLZ

  @clause.pzu-glass/terms.10
  Rule: Statutory insurance pays first; otherwise the better insurance pays
    Where this insurance and a statutory one (ubezpieczenie ustawowe) both answer for a loss, the
    statutory one pays. Where the items have some other insurance at the same time, the one that is
    more favourable to the policyholder pays.

    Background:
      Given these damaged items:
        | category   | value |
        | commercial | 4 000 |

    Scenario: The statutory insurance pays, and this one does not
      Given statutory insurance covers the loss
      When the claim is settled
      Then the indemnity is 0.00 PLZ
      And the claim is denied under terms.10

    Scenario Outline: This insurance pays unless the other would pay more
      Given another insurance would pay <other> PLZ
      When the claim is settled
      Then the indemnity is <indemnity> PLZ
      And the claim is <verdict>

      Examples:
        | other    | indemnity | verdict               |
        | 3 999.99 | 4 000.00  | not denied            |
        | 4 000.00 | 4 000.00  | not denied            |
        | 4 000.01 | 0.00      | denied under terms.10 |
