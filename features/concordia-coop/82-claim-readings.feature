Feature: Readings of the cover

  Background:
    Given the concordia-coop tariff
    And cover starts on 2017-01-01
    And planned retail sales of 1 000 000 PLN
    And 10 insured employees

  @reading.concordia-coop/consignment @concerns.3.A.2 @concerns.3.A.4.2 @concerns.3.B.1 @concerns.3.B.2.2
  Rule: Goods on consignment are both covered and excluded
    Doubt: Consignment (komis) is among the contracts under which other people's property is
    covered, and also among the examples of those under which it is excluded.

    Adopted: covered. Such goods are covered if their value is in the premium base.

    Alternative: excluded. The exclusion prevails.

    Why: Premium is paid on them, and a term that can be read both ways is read for the
    policyholder.

    Scenario Outline: Consigned goods of 4 000 are lost
      Given the reading consignment is <choice>
      And a claim under the <cover> cover
      And these items were damaged or taken:
        | kind  | held        | loss  |
        | stock | consignment | 4 000 |
      When the claim is assessed
      Then the most payable is <payable> PLN

      Examples:
        | choice   | cover    | payable  |
        | covered  | fire     | 4 000.00 |
        | excluded | fire     | 0.00     |
        | covered  | burglary | 4 000.00 |
        | excluded | burglary | 0.00     |

  @reading.concordia-coop/clause-limits @concerns.3.D.3 @concerns.3.D.5
  Rule: Whether the limit of a liability clause is renewed each quarter
    Doubt: The guarantee sum is renewed each quarter. The programme does not say what period a
    clause's limit is for, or whether it stands beside that sum or within it.

    Adopted: per-quarter. A clause's limit lies within the quarter's sum, wears down as that does,
    and is renewed with it.

    Alternative: per-year. It lies within the quarter's sum too, but serves the whole year.

    Why: The clauses widen the scope of one cover, whose sum is quarterly, and renewal is better for
    the policyholder.

    Background:
      Given these liability clauses:
        | 5 | 40 000 |
      And a claim under the liability cover

    Scenario Outline: Two accidents at work, in different quarters
      Given the reading clause-limits is <choice>
      And these third-party claims, in order of payment:
        | event on   | claimed | clause |
        | 2017-02-10 | 30 000  | 5      |
        | 2017-05-08 | 30 000  | 5      |
      When the claim is assessed
      Then the most payable is <payable> PLN

      Examples:
        | choice      | payable   |
        | per-quarter | 60 000.00 |
        | per-year    | 40 000.00 |

    Scenario: A clause adds nothing to the quarter's sum
      Given these third-party claims, in order of payment:
        | event on   | claimed | clause |
        | 2017-02-10 | 90 000  |        |
        | 2017-03-01 | 30 000  | 5      |
      When the claim is assessed
      Then the most payable is 100 000.00 PLN

  @reading.concordia-coop/premium-base @concerns.3.A.2 @concerns.3.B.1 @concerns.5.2
  Rule: When a kind of property counts as paid for
    Doubt: The condition that premium is paid on its value speaks of "these contracts". It may bind
    only property held under one of them, or what the co-operative has acquired too. Stock is priced
    on sales, not on its value at all.

    Adopted: It binds both. Unless the claim says otherwise, an item meets it if the policy declares
    its kind, and stock does if the policy declares sales. A claim says otherwise for property
    that was added during the year. Electronics and machinery have no such condition, so a policy
    with no fixed assets only draws a note.

    Why: A line for which nothing is declared is not charged, and so is taken to be uninsured.

    Scenario Outline: A policy that declares only sales
      Given a claim under the fire cover
      And these items were damaged or taken:
        | kind   | loss  | in premium base |
        | <kind> | 4 000 | <stated>        |
      When the claim is assessed
      Then the most payable is <payable> PLN

      Examples:
        | kind                | stated | payable  |
        | stock               |        | 4 000.00 |
        | cash                |        | 0.00     |
        | asset at book value |        | 0.00     |
        | asset at book value | yes    | 4 000.00 |

    Scenario: Its electronics claim is counted, with a note
      Given a claim under the electronics cover
      And a loss of 4 000 PLN
      When the claim is assessed
      Then the most payable is 4 000.00 PLN
      And a note mentions "declares no fixed assets"

  @reading.concordia-coop/lent-assets @concerns.3.A.4.1 @concerns.3.B.2.1 @concerns.5.2
  Rule: Assets lent to others
    Doubt: Property handed over to others is excluded, yet the table has a rate for assets that are
    lent to others.

    Adopted: A lent asset stays covered. Only an act that disposes of it ends its cover.

    Why: The exclusion runs from a legal act of disposal, which a loan is not, and the rate of 0.22%
    would otherwise buy nothing.

    Scenario: A lent building burns
      Given these fixed assets:
        | appraised, lent out | 200 000 |
      And a claim under the fire cover
      And these items were damaged or taken:
        | kind                     | loss    | appraised value |
        | appraised asset lent out | 230 000 | 200 000         |
      When the claim is assessed
      Then the most payable is 200 000.00 PLN

  @reading.concordia-coop/theft-conditions @concerns.3.A.2 @concerns.3.A.3 @concerns.3.B.1
  Rule: Conditions that only the fire section states
    Doubt: Section A denies cover to unlisted property, and stops at the appraised value. Section B
    asks for the list too, but states neither rule.

    Adopted: Neither applies to theft. Unlisted property is counted, with a note.

    Why: The two sections are otherwise worded alike, so the difference is taken to be meant.

    Scenario: Unlisted stock is stolen
      Given a claim under the burglary cover
      And these items were damaged or taken:
        | kind  | loss  | listed |
        | stock | 4 000 | no     |
      When the claim is assessed
      Then the most payable is 4 000.00 PLN
      And a note mentions "should have been on the list"

    Scenario Outline: Only a fire stops at the appraised value
      Given appraised assets in own use of 100 000 PLN
      And a claim under the <cover> cover
      And these items were damaged or taken:
        | kind                       | loss   | appraised value |
        | appraised asset in own use | 12 000 | 10 000          |
      When the claim is assessed
      Then the most payable is <payable> PLN

      Examples:
        | cover     | payable   |
        | vandalism | 12 000.00 |
        | fire      | 10 000.00 |

  @reading.concordia-coop/burglary-alone @concerns.3.B.4
  Rule: Robbery and vandalism are outside the burglary limit
    Doubt: The cover has three perils, and the limit of three premiums names only one.

    Adopted: It limits burglary alone.

    Why: A limit on the insurer's liability is read no wider than its words.

    Scenario Outline: A loss of 20 000 under a policy of 1 620
      Given a claim under the <cover> cover
      And these items were damaged or taken:
        | kind  | loss   |
        | stock | 20 000 |
      When the claim is assessed
      Then the most payable is <payable> PLN

      Examples:
        | cover     | payable   |
        | burglary  | 4 860.00  |
        | robbery   | 20 000.00 |
        | vandalism | 20 000.00 |

  @reading.concordia-coop/cash-limits @concerns.3.B.3 @concerns.5.2
  Rule: How the limits on cash work
    Doubt: Steel boxes and tills may be named as the places outside a proper safe, or as the proper
    devices themselves. The 3 000 may be for each till or for the event. And § 3 does not mention
    the sum insured on first risk.

    Adopted: Boxes and tills are outside a safe. All cash outside a safe shares one 3 000 in each
    event, under all three theft perils but not under fire. Cash that is insured only on first risk
    also stops at its sum insured. With variable sums, the programme sets no such ceiling.

    Why: A till is no strongbox, the clause names one amount and stands in the theft section, and a
    sum on first risk is by its nature the most that is paid.

    Background:
      Given cash insured on first risk for 5 000 PLN

    Scenario Outline: Two tills with 2 000 each, and a safe
      Given a claim under the <cover> cover
      And these items were damaged or taken:
        | kind  | loss   | outside a safe |
        | cash  | 2 000  | yes            |
        | cash  | 2 000  | yes            |
        | cash  | <safe> | no             |
        | stock | 100    |                |
      When the claim is assessed
      Then the most payable is <payable> PLN

      Examples:
        | cover   | safe     | payable  |
        | robbery | 500      | 3 600.00 |
        | robbery | 2 000    | 5 100.00 |
        | robbery | 2 000.01 | 5 100.00 |
        | fire    | 500      | 4 600.00 |
        | fire    | 9 000    | 5 100.00 |

    Scenario: With variable sums as well, the first-risk sum is no ceiling
      Given this planned turnover:
        | cash receipts | 1 000 000 |
      And a claim under the robbery cover
      And these items were damaged or taken:
        | kind | loss  |
        | cash | 9 000 |
      When the claim is assessed
      Then the most payable is 9 000.00 PLN

    Scenario: The schedule gives the limits on cash that claims meet
      The advance is 1 300 + 50 + 320 = 1 670, so the burglary limit of 5 010 cuts neither.

      When the premium is quoted
      Then the schedule of covers includes:
        | cover               | limit |
        | Burglary            | 5 010 |
        | Cash on first risk  | 5 000 |
        | Cash outside a safe | 3 000 |

    Scenario Outline: A raised sum counts from its day, and leaves the burglary limit as advanced
      Given these changes during the year:
        | on         | item               | by    |
        | 2017-08-08 | cash on first risk | 3 000 |
      And a claim under the <cover> cover
      And the loss occurred on <day>
      And these items were damaged or taken:
        | kind | loss  |
        | cash | 9 000 |
      When the claim is assessed
      Then the most payable is <payable> PLN

      Examples:
        | cover    | day        | payable  |
        | robbery  | 2017-08-07 | 5 000.00 |
        | robbery  | 2017-08-08 | 8 000.00 |
        | burglary | 2017-08-08 | 5 010.00 |

    Scenario: A sum raised above the table pays no claim for cash
      Given these changes during the year:
        | on         | item               | by     |
        | 2017-08-08 | cash on first risk | 25 001 |
      And a claim under the robbery cover
      And the loss occurred on 2017-09-01
      And these items were damaged or taken:
        | kind | loss  |
        | cash | 9 000 |
      When the claim is assessed
      Then the case is refused under clause 5.2

    Scenario: The sum for cash has no part in a claim for other property
      Given these changes during the year:
        | on         | item               | by     |
        | 2017-08-08 | cash on first risk | 25 001 |
      And a claim under the robbery cover
      And the loss occurred on 2017-09-01
      And these items were damaged or taken:
        | kind  | loss  |
        | stock | 9 000 |
      When the claim is assessed
      Then the most payable is 9 000.00 PLN

  @reading.concordia-coop/cash-in-transit @concerns.3.B.3 @concerns.3.B.5
  Rule: Cash in transit is not stored
    Doubt: The limit of 3 000 is for money that is stored (przechowywane) outside a safe. Money in
    transit is outside a safe too, and the programme does not say whether the limit reaches it.

    Adopted: It does not. Cash that is robbed under clause KR1 is counted in full, up to any sum on
    first risk. Cash lost to burglary or vandalism is taken to be stored, and naming KR1 for it
    draws a note.

    Why: Money that is being carried is not stored, and § 3 B ust. 5 gives KR1 the limit of the
    general terms. A limit on the insurer's liability is read no wider than its words.

    Background:
      Given cash insured on first risk for 10 000 PLN

    Scenario Outline: Cash in a steel box is robbed
      Given a claim under the robbery cover
      And these items were damaged or taken:
        | kind | loss   | outside a safe |
        | cash | <loss> | yes            |
      And the loss falls under clause <clause> of the general terms
      When the claim is assessed
      Then the most payable is <payable> PLN

      Examples:
        | clause | loss   | payable   |
        | KR1    | 8 000  | 8 000.00  |
        | KR1    | 12 000 | 10 000.00 |
        | KR12   | 8 000  | 3 000.00  |

    Scenario: The schedule puts the limit on stored cash alone
      When the premium is quoted
      Then the schedule of covers includes:
        | code | cover               | terms                          |
        | KR   | Cash outside a safe | stored in steel boxes or tills |

    Scenario: A burgled till is not in transit
      Given a claim under the burglary cover
      And these items were damaged or taken:
        | kind | loss  | outside a safe |
        | cash | 4 000 | yes            |
      And the loss falls under clause KR1 of the general terms
      When the claim is assessed
      Then the most payable is 3 000.00 PLN
      And a note mentions "in burglary, cash is taken to be stored"

    Scenario Outline: KR1 with a robbery, or a burglary without KR1, draws no such note
      Given a claim under the <cover> cover
      And these items were damaged or taken:
        | kind | held      | loss  |
        | cash | entrusted | 4 000 |
      And the loss falls under clause <clause> of the general terms
      When the claim is assessed
      Then the most payable is 0.00 PLN
      And there are no notes

      Examples:
        | cover    | clause |
        | robbery  | KR1    |
        | burglary | KR12   |

  @reading.concordia-coop/accident-sums @concerns.3.J @concerns.3.K.6
  Rule: Impairment followed by death
    Doubt: The programme does not say whether one person can draw a sum for impairment and another
    for death.

    Adopted: An employee can, up to 5 000 for each. A driver or passenger has one 10 000 for both.

    Why: Section K gives a sum for each risk, and section J one sum for each person. The general
    terms may still set one payment off against the other.

    Background:
      Given these people were injured:
        | harm                 |
        | impairment and death |

    Scenario: An employee has two sums
      Given a claim under the staff accident cover
      When the claim is assessed
      Then the limit of the cover is 5 000 PLN
      And the most payable is 10 000.00 PLN

    Scenario: A passenger has one
      Given these vehicles:
        | accident |
        | yes      |
      And a claim under the vehicle accident cover
      And the claim is for vehicle 1
      When the claim is assessed
      Then the most payable is 10 000.00 PLN
