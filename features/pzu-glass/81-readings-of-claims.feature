Feature: Readings on claims

  Background:
    Given the pzu-glass tariff

  @reading.pzu-glass/repair-cap @concerns.terms.9.6 @concerns.terms.9.3
  Rule: Whether the actual value caps the side costs of a repair too
    Doubt: A loss valued by repair cannot exceed the item's actual value. The terms do not say if
    that is before or after dismantling, transport and lettering are added.

    Adopted: repair-only. The repair alone is capped. The costs are added, then salvage is deducted.

    Alternative: with-costs. The repair and the costs are capped together, then salvage is deducted.

    Why: Ust. 6 repeats the words of ust. 2, which is about the repair alone. It is also the better
    reading for the policyholder.

    Background:
      Given commercial glazing insured for 50 000 PLZ

    Scenario Outline: A repair of 2 800 with costs of 700, on an item worth 3 000
      2 800 + 700 − 100, against 3 000 − 100.

      Given the reading repair-cap is <choice>
      And these damaged items:
        | category   | value | repair cost | actual value | dismantling | transport | salvage |
        | commercial | 4 000 | 2 800       | 3 000        | 500         | 200       | 100     |
      When the claim is settled
      Then the indemnity is <indemnity> PLZ

      Examples:
        | choice      | indemnity |
        | repair-only | 3 400.00  |
        | with-costs  | 2 900.00  |

    Scenario: On the alternative, a replacement still gets its costs in full
      Given the reading repair-cap is with-costs
      And these damaged items:
        | category   | value | dismantling |
        | commercial | 4 000 | 500         |
      When the claim is settled
      Then the indemnity is 4 500.00 PLZ

  @reading.pzu-glass/threshold @concerns.terms.6.1
  Rule: The 500 złoty are a threshold for the event, not a deductible
    Doubt: The terms exclude losses up to 500 złoty. They do not say if 500 comes off a larger loss,
    if each item is a loss of its own, or if the limits come first.

    Adopted: Nothing comes off a larger loss. The test is made once for the event, before the
    limits, on the loss in insured categories and insured scaffolding, after salvage.

    Why: The clause excludes small losses and says nothing of larger ones, which § 8 pays in full.
    Under § 5 and § 9 a loss is what happens to insured items, with the costs added.

    Background:
      Given commercial glazing insured for 1 000 PLZ

    Scenario Outline: Two items of 300 pass together, if both are insured
      Given these sums insured:
        | neon tubes | <neon sum> |
      And these damaged items:
        | category   | value |
        | commercial | 300   |
        | neon       | 300   |
      When the claim is settled
      Then the indemnity is <indemnity> PLZ

      Examples:
        | neon sum | indemnity |
        | 1 000    | 600.00    |
        | 0        | 0.00      |

    Scenario Outline: Scaffolding helps a pane of 300 over the threshold, if it is insured
      Given scaffolding insured for <sum> PLZ
      And these damaged items:
        | category   | value |
        | commercial | 300   |
      And scaffolding that costs 250 PLZ
      When the claim is settled
      Then the indemnity is <indemnity> PLZ

      Examples:
        | sum   | indemnity |
        | 1 000 | 550.00    |
        | 0     | 0.00      |

    Scenario: A limit can bring the payment under 500
      Given these indemnities paid earlier in the year:
        | commercial glazing | 800 |
      And these damaged items:
        | category   | value |
        | commercial | 900   |
      When the claim is settled
      Then the indemnity is 200.00 PLZ

    Scenario: Salvage can bring the loss down to the threshold
      Given these damaged items:
        | category   | value | salvage |
        | commercial | 600   | 100     |
      When the claim is settled
      Then the claim is denied under terms.6.1

  @reading.pzu-glass/under-insurance @concerns.terms.7.1 @concerns.terms.7.3 @concerns.terms.8.1
  Rule: A sum set too low does not reduce the indemnity in proportion
    Doubt: The sum should cover the full value of all the items. The terms do not say what follows
    if it does not.

    Adopted: The loss is paid in full up to the sum.

    Why: § 8 sets the indemnity at the loss, and names no cut but the limit.

    Scenario: A pane worth twice the sum is repaired at PZU's full cost
      Given commercial glazing insured for 10 000 PLZ
      And these damaged items:
        | category   | value  | repair cost |
        | commercial | 20 000 | 6 000       |
      When the claim is settled
      Then the indemnity is 6 000.00 PLZ

  @reading.pzu-glass/other-insurance @concerns.terms.10
  Rule: One insurance pays the event, and the other adds nothing
    Doubt: The terms do not say what makes an insurance more favourable, who pays on a tie, or if
    this one tops up a smaller statutory indemnity.

    Adopted: The two indemnities for the whole event are compared, after the limits. On a tie this
    insurance pays. Where statutory insurance answers, this one pays nothing.

    Why: The clause names one payer in each case and provides for no sharing.

    Background:
      Given commercial glazing insured for 3 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |

    Scenario: The other insurance beats the limited indemnity, though not the loss
      Given another insurance would pay 3 500 PLZ
      When the claim is settled
      Then the claim is denied under terms.10

    Scenario: A smaller statutory indemnity is not topped up
      Given statutory insurance covers the loss
      And another insurance would pay 1 000 PLZ
      When the claim is settled
      Then the indemnity is 0.00 PLZ

  @reading.pzu-glass/discretion @concerns.terms.6.7 @concerns.terms.12.3 @concerns.terms.12.4 @concerns.terms.14.1 @concerns.terms.14.3
  Rule: Judgements are inputs, and discretion is reported, not priced
    Doubt: Several clauses turn on what is fair or justified, or say that PZU "may" refuse or reduce.
    None gives a test or a share.

    Adopted: The case states each judgement, and one that is not stated is not made. Where PZU may
    pay or recover less, the result is the full amount, with a note that cites the clause.

    Why: Any percentage would be invented.

    Scenario: Two grounds for a cut leave the amount whole
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And PZU was denied access or explanations
      And the breach affected PZU's findings
      And the policyholder waived the claim on the liable person
      When the claim is settled
      Then the indemnity is 4 000.00 PLZ
      And a note mentions "(clause terms.14.3)"
      And a note mentions "(clause terms.12.4)"

  @reading.pzu-glass/valuation-defaults @concerns.terms.9.1 @concerns.terms.9.2 @concerns.terms.9.6 @concerns.terms.9.8
  Rule: Replacement is not reduced for wear, and the case chooses repair
    Doubt: The terms value a loss by replacement or by repair, and do not say which applies when.
    They do not define actual value, or say what follows if the remains are worth more than the loss.

    Adopted: An item with a repair cost is valued by repair, and any other by replacement, with no
    deduction for wear. The actual value is that of a like replacement unless it is given. An item's
    loss is never under 0.

    Why: Only ust. 6 names actual value, and only for repairs. Ust. 1 values each item on its own.

    Scenario: A worn pane is replaced in full, while its twin's repair is capped
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value | repair cost | actual value |
        | commercial | 4 000 |             | 1 000        |
        | commercial | 4 000 | 1 500       | 1 000        |
      When the claim is settled
      Then the indemnity is 5 000.00 PLZ

  @reading.pzu-glass/works @concerns.terms.6.2
  Rule: Works exclude only the item being replaced or removed
    Doubt: The clause can be read as excluding every breakage during maintenance or repair.

    Adopted: It excludes breakage as the item itself is replaced or taken out in such work, or is
    transported. Any other breakage during works is an ordinary one.

    Why: No comma or "or" parts the works from the replacing, and an exclusion is read narrowly.

    Scenario Outline: Two panes break while the shop is being painted
      The painter's ladder falls through one, which is entered as an ordinary breakage. The other
      cracks as it is taken out of its frame.

      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the loss came from <cause>
      When the claim is settled
      Then the indemnity is <indemnity> PLZ

      Examples:
        | cause                                       | indemnity |
        | breakage                                    | 4 000.00  |
        | replacing or removing the item during works | 0.00      |

  @reading.pzu-glass/surface-damage @concerns.terms.6.4
  Rule: A breakage that grows out of a scratch or chip is excluded with it
    Doubt: The clause excludes losses that arise from (powstałe wskutek) scratching or chipping.
    That may mean only the marks themselves, or also a pane that later breaks because of one.

    Adopted: Both are excluded. A pane that is scratched or chipped by the same blow that breaks it
    is an ordinary breakage. The case says which happened.

    Why: The same words name the cause of a loss in § 5 ust. 1 and in pkt 5, on war.

    Scenario Outline: A stone chips a pane, or goes through it
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value | surface only  |
        | commercial | 4 000 | <only marked> |
      And the loss came from <cause>
      When the claim is settled
      Then the indemnity is <indemnity> PLZ

      Examples:
        | cause                    | only marked | indemnity |
        | a scratch, stain or chip | yes         | 0.00      |
        | a scratch, stain or chip | no          | 0.00      |
        | breakage                 | no          | 4 000.00  |

  @reading.pzu-glass/priority @concerns.terms.12.1
  Rule: The policyholder's priority covers the whole unpaid loss
    Doubt: The policyholder comes first for "the remaining part". The terms do not say if that takes
    in loss that was never insured.

    Adopted: It is the whole loss from the event, insured or not, less the indemnity.

    Why: The liable person owes the whole loss, and the clause is there to protect the policyholder.

    Scenario: An uninsured sign of 3 000 broke with the insured pane of 4 000
      Given a whole loss of 7 000 PLZ
      And PZU paid an indemnity of 4 000 PLZ
      And the liable person can pay 5 000 PLZ
      When the recourse is worked out
      Then the policyholder recovers 3 000 PLZ
      And PZU recovers 2 000.00 PLZ

  @reading.pzu-glass/sum-under-notice @concerns.terms.20.3 @concerns.terms.20.1 @concerns.terms.8.2
  Rule: An indemnity uses up the sum during the month of notice too
    Doubt: § 20 ust. 3 limits a later loss to the rest of the sum if neither party has terminated.
    It does not say what limits a loss in the month of notice, when one of them has.

    Adopted: The rest of the sum does, with a note where that lowers the indemnity.

    Why: The condition sets a contract that goes on against one that ends. Read the other way, a
    notice would restore for nothing the sum that the same clause restores only for a premium.

    Background:
      Given commercial glazing insured for 10 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And the indemnity was paid on 1986-07-01

    Scenario Outline: A loss of 4 000 after a notice of 15 July, with 3 000 of the sum left
      Given these indemnities paid earlier in the year:
        | commercial glazing | 7 000 |
      And notice of termination was given on 1986-07-15
      And the loss happened on <day>
      When the claim is settled
      Then the indemnity is 3 000.00 PLZ
      And a note mentions "use up the sum for commercial glazing, despite the notice"

      Examples:
        | day        |
        | 1986-07-15 |
        | 1986-08-15 |
        |            |

    Scenario Outline: The reading decides nothing before the notice, or while enough is left
      Given these indemnities paid earlier in the year:
        | commercial glazing | <earlier> |
      And notice of termination was given on 1986-07-15
      And the loss happened on <day>
      When the claim is settled
      Then the indemnity is <indemnity> PLZ
      And there are no notes

      Examples:
        | earlier | day        | indemnity |
        | 7 000   | 1986-07-14 | 3 000.00  |
        | 6 000   | 1986-07-15 | 4 000.00  |
